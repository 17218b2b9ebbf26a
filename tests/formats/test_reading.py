"""What holds for every format: encodings, options, limits, and which errors escape."""

import gzip
import io
import random
import tracemalloc
import zipfile

import pytest

from core.errors import InputError, LimitError
from core.formats import FORMATS, load, read
from core.formats.packing import pack, unpack
from core.model.limits import MAX_FILE_BYTES, Limits
from tests.formats.pasted import READ
from tests.formats.support import FIXTURES, SAMPLES, edges_of, notes_of

every_sample = pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.name)


def zipped(**members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


@every_sample
def test_every_sample_is_the_same_graph(path):
    loaded = load(path)
    instance = loaded.instance
    arcs = [((0,), (1,), 2), ((1,), (2,), 1.5), ((2,), (0,), 1200), ((0,), (3,), 3)]
    if path.stem == "undirected":
        arcs = [(tuple(sorted(u + v)), tuple(sorted(u + v)), weight) for u, v, weight in arcs]
    index = instance.index.get
    found = [(tuple(map(index, t)), tuple(map(index, h)), w) for t, h, w in instance.edges]
    assert sorted(found) == sorted(arcs)
    assert instance.vertices in (("Ann", "Bob", "Zoë", "Dee"), ("1", "2", "3", "4"))
    assert instance.name == path.stem
    assert load(path, format=loaded.format, weight=loaded.weight_field).instance == instance
    assert set(load(path, weight="none").instance.weights) == {1}
    assert load(path, direction="undirected").instance.undirected.all()
    assert not load(path, direction="directed").instance.undirected.any()


@every_sample
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_line_ends_and_extensions_change_nothing(path, encoding):
    text = path.read_text(encoding="utf-8")
    for end in ("\r\n", "\r", " \n\n"):
        data = (end + text.replace("\n", end)).encode(encoding)
        assert read(data, filename=f"{path.stem}.csv").instance == load(path).instance


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1251", "Аня,Боря"),
        ("cp1251", "от;до;вес\nИван;Пётр;2\nПётр;Мария;3"),
        ("cp1251", "А -> Б\nБ -> В"),
        ("cp1251", "Київ,Львів"),
        ("gbk", "北京,上海,3\n上海,广州,2"),
        ("gbk", "source,target\n张三,李四\n李四,王五"),
        ("gbk", "甲 -> 乙"),
        ("gbk", "北京,福建"),
        ("shift_jis", "東京,大阪"),
        ("shift_jis", "さくら,たろう\nたろう,ハナコ"),
        ("shift_jis", "田中,鈴木\n鈴木,ソニー"),
        ("euc_kr", "서울,부산\n부산,대구"),
        ("big5", "台北,高雄\n高雄,台中"),
        ("cp1250", "Łódź,Kraków\nKraków,Gdańsk"),
        ("cp1252", "São Paulo,Größe\nZoë,L’Haÿ"),
        ("cp1252", "“a” – Zoë"),
    ],
)
def test_a_code_page_is_guessed_and_noted(encoding, text):
    loaded = read(text.encode(encoding))
    assert loaded.instance == read(text).instance
    assert "is not UTF-8" in notes_of(loaded)


def test_a_wrong_guess_of_the_code_page_can_be_corrected():
    data = "Kraków,Gdańsk".encode("cp1250")
    others = [edges_of(read(data, **options)) for _, options in read(data).alternatives]
    assert "Kraków -> Gdańsk" in others


def test_compressed_files_open():
    assert read(gzip.compress(b"a,b"), filename="g.txt.gz").instance.name == "g"
    assert edges_of(read(zipped(**{"g.csv": "a,b", "readme.html": "x"}))) == "a -> b"


def test_gephis_two_tables_in_one_zip_keep_labels_and_lone_vertices():
    files = {"e.csv": "Source,Target\n1,2", "n.csv": "Id,Label\n1,Ann\n2,Bob\n3,Cy"}
    loaded = read(zipped(**files))
    assert (loaded.instance.vertices, edges_of(loaded)) == (("Ann", "Bob", "Cy"), "Ann -> Bob")
    with pytest.raises(InputError, match="holds 2 files"):
        read(zipped(a="a,b", b="c,d"))


def test_overriding_the_direction_is_noted():
    loaded = read("a -> b\nb -> a\na, b -> c", direction="undirected")
    assert edges_of(loaded) == "a -- b : 2; a -- b -- c"
    assert "3 directed edges" in notes_of(loaded)
    loaded = read("a\nb -- a\na -- b -- c", direction="directed")
    assert edges_of(loaded) == "b -> a; a -- b -- c"
    assert "1 hyperedge undirected" in notes_of(loaded)


def test_names_that_look_alike_stay_apart_with_a_note():
    loaded = read("Zo\u00eb,a\nZoe\u0308,A")
    assert len(loaded.instance.vertices) == 4
    assert "look alike" in notes_of(loaded)


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (b"", {}, "empty"),
        (b"\xef\xbb\xbf \r\n", {}, "empty"),
        (b"a,b\nc,d\0", {}, "Line 2: .*U\\+0000"),
        ("a,\ud800", {}, "U\\+D800"),
        ('{"links": [["a", "\\ud800"]]}', {}, "surrogate"),
        ('"\\u0000" -> b', {}, "NUL"),
        ("Zoë,Noël\n".encode() + b"\xe9,b", {}, "Line 2: .*not UTF-8"),
        ("Zoë,Noël".encode() + b"\xe9", {}, "Line 1: .*not UTF-8"),
        (b"\xd0\xcf\x11\xe0", {}, "Save it as xlsx"),
        (b"PK\x03\x04broken", {}, "damaged"),
        (b"a,b", {"format": "yaml"}, "not one of"),
        (b"a,b", {"direction": "up"}, "neither directed"),
        (b"a,b", {"encoding": "hex"}, "unknown"),
        (b"a,b", {"weight": "km"}, "no weight field"),
    ],
)
def test_refusals_name_the_cause(data, options, message):
    with pytest.raises(InputError, match=message):
        read(data, **options)


@pytest.mark.parametrize("name", ["missing.csv", ".", "a\0b"])
def test_an_unreadable_path_is_an_input_error(tmp_path, name):
    with pytest.raises(InputError, match="Cannot read"):
        load(tmp_path / name)


MANY = " ".join(f"v{i}" for i in range(2000))
OVER_A_LIMIT = {
    "rudy": "999999999 1\n1 2 1",
    "dimacs vertices": "p edge 999999999 0",
    "dimacs edges": "p edge 5 999999999",
    "mtx": "%%MatrixMarket matrix array real general\n999999999 999999999",
    "hmetis": "1 999999999\n1 2 3 4",
    "pajek": "*Vertices 999999999",
    "entities": '<?xml version="1.0"?><!DOCTYPE graphml [<!ENTITY a "aa">]><graphml>&a;</graphml>',
    "deep XML": "<graphml>" + "<a>" * 10_000,
    "deep JSON": "[" * 100_000,
    "deep GML": "graph [ " + "a [ " * 10_000,
    "deep DOT": "digraph " + "{" * 10_000,
    "DOT product": f"digraph {{ {{{MANY}}} -> {{{MANY}}} }}",
    "deep brackets": "(" * 10_000,
    "chained assignments": "a = [1] = " * 5_000,
    "chained arrows": "[(a, b, " + "c -> " * 5_000 + "d)]",
    "wrapped graphs": '{"adj": ' * 600 + "[]" + "}" * 600,
    "sparse6": ":~~~~~~~~",
    "counted": "999999999 1\n1 2",
    "long number": '{"links": [[1, 2, ' + "9" * 5000 + "]]}",
}


@pytest.mark.parametrize("text", OVER_A_LIMIT.values(), ids=OVER_A_LIMIT)
def test_a_short_file_cannot_ask_for_too_much(text):
    with pytest.raises(LimitError):
        read(text)


@pytest.mark.parametrize(
    "wrap", [bytes, lambda data: gzip.compress(data, 1), lambda d: zipped(a=d)]
)
def test_the_size_limit_holds_after_unpacking_too(wrap):
    with pytest.raises(LimitError, match="50 MB"):
        read(wrap(bytes(MAX_FILE_BYTES + 1)))


@every_sample
def test_a_servers_limits_hold_in_every_format(path):
    assert read(path.read_bytes(), filename=path.name, limits=Limits(4, 8)).instance.edges
    for limits in (Limits(vertices=3), Limits(endpoints=7)):
        with pytest.raises(LimitError, match="for this server"):
            read(path.read_bytes(), filename=path.name, limits=limits)


def test_a_servers_limits_bound_what_archives_and_links_expand_to():
    text, limits = b"a,b\n" * 300, Limits(unpacked_bytes=1000)
    assert read(text, limits=limits).instance.edges
    for data in (gzip.compress(text), zipped(a=text)):
        with pytest.raises(LimitError, match="expands"):
            read(data, limits=limits)
    with pytest.raises(LimitError, match="expands"):
        unpack(pack(read("a" * 1500 + ",b").instance), limits)


SEVENTY = " ".join(f"v{i}" for i in range(70))
DEFAULTS = " ".join(f"a{i}=1" for i in range(99))
WASTEFUL = {
    "DOT defaults": f"digraph {{ edge [{DEFAULTS}] {{{SEVENTY}}} -> {{{SEVENTY}}} }}",
    "GML blocks": "graph [" + " a []" * 20_000 + "]",
    "GraphML elements": "<graphml><graph>" + "<data/>" * 20_000 + "</graph></graphml>",
    "Pajek arcs": "*Vertices 2\n*Arcs\n" + "1 2\n" * 8_000,
}


@pytest.mark.parametrize("text", WASTEFUL.values(), ids=WASTEFUL)
def test_memory_follows_the_graph(text):
    read(text)  # The reader's own import must not count.
    tracemalloc.start()
    try:
        read(text)
        assert tracemalloc.get_traced_memory()[1] < 2_000_000
    finally:
        tracemalloc.stop()


SPLINTERS = [
    *(b"(", b")", b"=", b"&", b"|", b" - ", b"\\to", b"...", b"e1", b"V", b"(3)"),
    *(bytes([byte]) for byte in b"\n\t ,;:\"'[]{}<>#%*-\\09\xff"),
    *(b"->", b"--", b"-1", b"1e999", b"null", b"true", b"[]", b"{}", b"\\ud800", b"\n\n", b",,"),
]


def mutated(data, rng):
    for _ in range(rng.randint(1, 4)):
        start = rng.randint(0, len(data))
        end = start + rng.choice([0, 1, 1, 3, 10, 40, 1000])
        copied = data[rng.randint(0, len(data)) :][: rng.randint(1, 30)]
        data = data[:start] + rng.choice([b"", rng.choice(SPLINTERS), copied]) + data[end:]
    return data


@pytest.mark.parametrize("path", [*SAMPLES, FIXTURES / "native-v1.json"], ids=lambda p: p.name)
def test_a_damaged_file_loads_or_raises_an_input_error(path):
    rng = random.Random(path.name)
    for _ in range(200):
        format = rng.choice([None, None, rng.choice(list(FORMATS))])
        try:
            text = repr(read(mutated(path.read_bytes(), rng), format=format).instance.vertices)
        except InputError as error:
            text = str(error)
        assert text.encode()


def test_damaged_pasted_text_loads_or_raises_an_input_error():
    rng = random.Random(1)
    for text in list(READ) * 5:
        format = rng.choice([None, None, rng.choice(list(FORMATS))])
        try:
            told = " ".join(read(mutated(text.encode(), rng), format=format).notes) + "."
        except InputError as error:
            told = str(error)
        assert told.encode()
