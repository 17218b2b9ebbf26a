"""Guess the code page of text that is not Unicode."""

import re
from itertools import islice

# In order of preference, for the many short files that several would fit.
ENCODINGS = {
    "cp1252": "Windows-1252 (Western)",
    "cp1251": "Windows-1251 (Cyrillic)",
    "gb18030": "GBK (Chinese)",
    "cp932": "Shift-JIS (Japanese)",
    "cp949": "EUC-KR (Korean)",
    "big5": "Big5 (Chinese)",
    "cp1250": "Windows-1250 (Central European)",
    "koi8-r": "KOI8-R (Cyrillic)",
    "cp1253": "Windows-1253 (Greek)",
    "cp1254": "Windows-1254 (Turkish)",
    "cp1255": "Windows-1255 (Hebrew)",
    "cp1256": "Windows-1256 (Arabic)",
}
_PUNCTUATION = r"(?<![^\0-\x7f])[\xa0«»°·€£§…‘’“”–—•×№](?![^\0-\x7f])"
# What ordinary names look like. A few of them are too little for charset-normalizer to go on.
_MIN_SYLLABLES = 6
_IN_A_WORD = "(?<=[A-Za-z]){0}{{1,2}}(?!{0})|{0}{{1,2}}(?=[A-Za-z])"
_EAST_ASIAN = "(?<![a-z])[{}、-〿！-～←-↓]++(?![a-z])"
_EVERYDAY = {
    "cp1252": _IN_A_WORD.format("[À-ÿŠŒŽšœžŸ]") + r"|\bà\b|[’«»“”]",
    "cp1253": r"\b(?:[Ά-Ϋ]?[ά-ώ]++|[Ά-Ϋ]++)\b",
    "cp1255": r"\b[א-ת]++\b",
    "cp1256": r"\b[ء-ي]++\b",
    "cp932": _EAST_ASIAN.format("ぁ-ヿ一-鿿"),
    "cp949": _EAST_ASIAN.format("가-힣"),
    **dict.fromkeys(("gb18030", "big5"), _EAST_ASIAN.format("一-鿿")),
    **dict.fromkeys(("cp1251", "koi8-r"), r"\b(?:[Ѐ-ЯҐ]?[а-џґ]++|[Ѐ-ЯҐ]++)(?![^\W\d_])"),
    **dict.fromkeys(("cp1250", "cp1254"), _IN_A_WORD.format("[À-ž]")),
}
# The older standard that holds the common characters, and the first byte of its rarer half.
_CORES = {"gb18030": ("gb2312", 0xD8), "cp949": ("iso2022_kr", 0x100), "cp932": ("shift_jis", 0x99)}
_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]{0,20}+[\x80-\xff][@-\xff]{0,60}+(?![@-\xff])")
_BEYOND_ASCII = re.compile(r"[^\0-\x7f]")


def likely_encodings(data: bytes) -> list[str]:
    """The encodings that can read the data, the likeliest first."""
    first = re.search(rb"[\x80-\xff]", data)
    start = max(first.start() - 20, 0) if first else 0
    words = islice(_WORD.finditer(data, start, start + 1_000_000), 500)
    sample = b", ".join(dict.fromkeys(word[0] for word in words))
    oddness = {encoding: _oddness(sample, encoding) for encoding in ENCODINGS}
    readable = [encoding for encoding in ENCODINGS if oddness[encoding] <= 1]
    if oddness["cp1252"] == 0:
        return [encoding for encoding in readable if oddness[encoding] == 0]
    from charset_normalizer import from_bytes

    matches = from_bytes(sample, cp_isolation=readable, threshold=1)
    chaos = {name: match.chaos for match in matches for name in match.could_be_from_charset}
    return sorted(readable, key=lambda e: 2 * oddness[e] + chaos.get(e.replace("-", "_"), 0.5))


def _oddness(sample: bytes, encoding: str) -> float:
    """The share of the characters beyond ASCII that are unusual, or 2 if some cannot be read."""
    try:
        text = sample.decode(encoding)
    except UnicodeDecodeError:
        return 2
    odd = _BEYOND_ASCII.findall(re.sub(f"{_EVERYDAY[encoding]}|{_PUNCTUATION}", "", text))
    others = _BEYOND_ASCII.findall(text)
    if encoding in _CORES:
        core, rare = _CORES[encoding]
        odd += [c for c in others if not b"" < c.encode(core, "ignore")[:1] <= bytes([rare - 1])]
    # A few Chinese characters often happen to spell Korean too. Many hardly ever do.
    if encoding == "cp949" and len(set(others)) < _MIN_SYLLABLES:
        odd += others[:1]
    return min(len(odd) / max(len(others), 1), 1)
