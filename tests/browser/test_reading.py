"""What the pages show of a reading, and the one click that takes another."""

from playwright.sync_api import expect

from tests.browser.driving import choose, reading, ready, settled, upload


def click(page, name):
    page.get_by_role("button", name=name).click()


def test_an_ambiguous_paste_shows_its_reading_and_switches(visit):
    page = ready(visit("/draw"))
    edges, box = reading(page, "first-edges"), page.get_by_label("The graph as text")

    def paste(text):
        page.get_by_label("Or paste it").fill(text)
        click(page, "Load the pasted text")

    click(page, "Load")
    paste("4 2\n1 2 5\n2 3 4")
    expect(edges).to_have_text("1 — 2 : 5; 2 — 3 : 4")
    expect(page.get_by_text("4 vertices, 2 edges, undirected")).to_be_visible()
    click(page, "Read it as directed")
    expect(edges).to_have_text("1 → 2 : 5; 2 → 3 : 4")
    expect(box).to_have_value("1, 2, 3, 4\n1 -> 2 : 5\n2 -> 3 : 4\n")

    paste("a b c d\nb e")
    expect(page.get_by_role("alert")).to_contain_text("Your current graph is unchanged")
    click(page, "Read each row as one hyperedge")
    expect(edges).to_have_text("{a, b, c, d}; b — e")

    upload(page, "cities.csv", "Москва,Тверь".encode("cp1251"))
    expect(edges).to_have_text("Москва → Тверь")
    ready(page).get_by_text("Read it differently").click()
    settled(page).get_by_role("combobox", name="Encoding").scroll_into_view_if_needed()
    choose(page, "Encoding", "Windows-1252")
    expect(edges).to_have_text("Ìîñêâà → Òâåðü")


def test_a_wrong_guess_is_mended_by_choosing_columns(visit):
    page = ready(visit("/draw"))
    edges, box = reading(page, "first-edges"), page.get_by_label("The graph as text")
    before = box.input_value()
    click(page, "Load")
    expect(page.locator("input[type=file]")).to_be_attached()
    upload(page, "contacts.dat", "28820 492 938\n28860 267 272\n29300 492 267\n")
    expect(page.get_by_role("alert")).to_contain_text("Column 1 looks like times")
    expect(edges).to_contain_text("28820 → 492 : 938")
    expect(page.get_by_role("cell", name="272")).to_be_visible()
    expect(box).to_have_value(before)

    settled(page).get_by_text("Edges are directed").scroll_into_view_if_needed()
    choose(settled(page), "Column 2", "From")
    expect(page.get_by_text("Now choose a column for To.")).to_be_visible()
    choose(settled(page), "Column 3", "To")
    expect(box).to_have_value("492 -> 938\n267 -> 272\n492 -> 267\n")
    expect(page.get_by_role("alert")).to_have_count(0)
    page.get_by_text("The first row is a header").click()
    expect(edges).to_have_text("267 → 272; 492 → 267")


def test_a_doubtful_paste_replaces_the_graph_only_when_it_is_kept(visit):
    page = ready(visit("/draw"))
    box = page.get_by_label("The graph as text")
    before = box.input_value()
    click(page, "Load")
    page.get_by_label("Or paste it").fill("a -> b\nHope this helps!")
    click(page, "Load the pasted text")
    expect(page.get_by_role("alert")).to_contain_text("Line 2: “Hope this helps!”")
    expect(box).to_have_value(before)
    click(page, "Keep this reading")
    expect(box).to_have_value("a, b, Hope this helps!\na -> b\n")


def test_the_text_box_takes_a_table_and_switches_its_reading(visit):
    page = ready(visit("/draw"))
    status = reading(page, "text-status")
    page.get_by_label("The graph as text").fill("1 2 3\n2 3 4")
    expect(status).to_contain_text("1 → 2 : 3; 2 → 3 : 4")
    click(page, "Read each row as a vertex and its neighbours")
    expect(status).to_contain_text("Adjacency list: 4 vertices, 4 edges")
    expect(reading(page, "selection")).to_have_text("4 vertices, 4 edges")
    click(page, "Undo my choice")
    expect(reading(page, "selection")).to_have_text("3 vertices, 2 edges")


def test_the_likeliest_reading_comes_first_with_its_picture(visit):
    page = ready(visit("/draw"))
    click(page, "Load")
    page.get_by_label("Or paste it").fill("Name\tPicks\nIda\tJo, Lu\nJo\tLu, Ida\nLu\tIda, Kim")
    click(page, "Load the pasted text")
    expect(reading(page, "offer").first).to_contain_text("4 vertices, 6 edges, directed: Ida → Jo")
    expect(page.get_by_role("img", name="The first choice")).to_be_visible()
    expect(page.locator("[class*=st-key-reading-] button").last).to_have_text("Keep this reading")
    click(page, "Read each row below the header as a vertex and its neighbours")
    expect(reading(page, "first-edges")).to_contain_text("Ida → Jo; Ida → Lu; Jo → Lu")
    expect(reading(page, "offer")).to_have_count(0)
