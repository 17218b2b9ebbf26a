"""What the browser tests do again and again."""

from contextlib import contextmanager

from playwright.sync_api import expect

from scripts.harness import calm


def reading(scope, name):
    """The element that shows one of the player's values."""
    return scope.locator(f'[data-value="{name}"]')


def number_in(locator):
    return float(locator.inner_text().replace("−", "-"))


def ready(page):
    """Wait until the script has run to its end, and its placeholders have been replaced."""
    expect(page.get_by_role("button", name="Share")).to_be_visible()
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    expect(page.get_by_test_id("stSkeleton")).to_have_count(0)
    return page


def player(page):
    expect(page.locator(".sa-player canvas").first).to_be_visible()
    return page.locator(".sa-player").first


def expect_result(page, value):
    """Wait for a run that returns this value, going to the end of each one that comes."""
    page.wait_for_function(
        """value => {
          document.querySelector('[aria-label^="To the end"]')?.click();
          return document.querySelector('[data-value="result"]')?.textContent === value;
        }""",
        arg=f"{value:g}",
        polling=100,
    )


def go_to(page, label):
    page.get_by_test_id("stPageLink-NavLink").filter(has_text=label).click()
    expect(page.locator(".st-key-here")).to_have_text(label)
    return ready(page)


def choose(page, label, option):
    page.get_by_role("combobox", name=label).click()
    page.get_by_role("option", name=option).click()


def upload(page, name, content):
    """Upload through the toolbar, and leave its panel open."""
    ready(page)
    if not page.locator("input[type=file]").count():
        page.get_by_role("button", name="Upload").click()
    data = content.encode() if isinstance(content, str) else content
    page.locator("input[type=file]").set_input_files(
        {"name": name, "mimeType": "text/plain", "buffer": data}
    )


def share_link(page):
    ready(page).get_by_role("button", name="Share").click()
    field = page.get_by_label("Link to this view")
    expect(field).to_be_visible()
    link = field.input_value()
    page.keyboard.press("Escape")
    return link


def drag_slider(page, slider, *shares):
    """Press on a range input and move along it. The button stays down."""
    box = slider.bounding_box()
    for place, share in enumerate(shares):
        page.mouse.move(box["x"] + share * box["width"], box["y"] + box["height"] / 2, steps=3)
        if place == 0:
            page.mouse.down()


def sent_to_server(page):
    """A list that grows with each message or request from now on. Call it before loading."""
    sent = []
    page.on("request", lambda request: sent.append(request.url))
    page.on("websocket", lambda socket: socket.on("framesent", sent.append))
    return sent


def downloaded(page, control):
    with page.expect_download() as pending:
        control.click()
    return pending.value.path().read_bytes()


def picker(page):
    return page.get_by_role("combobox", name="Graph")


def expect_address(page, part):
    page.wait_for_function("part => location.search.includes(part)", arg=part, polling=100)


def overflow(page):
    """How far the app would have to scroll, across and down, once it has laid itself out."""
    main = calm(page).get_by_test_id("stMain")
    return main.evaluate(
        "main => [main.scrollWidth - main.clientWidth, main.scrollHeight - main.clientHeight]"
    )


def settled(page):
    return calm(ready(page))


def expect_stored(page, count):
    """Wait until the browser holds so many of the user's graphs."""
    stored = "Object.keys(localStorage).filter((key) => key.startsWith('subanneal-graph')).length"
    page.wait_for_function(f"{stored} === {count}")


def expect_connection(page, online):
    connected = page.locator('[data-test-connection-state="CONNECTED"]')
    expect(connected).to_have_count(int(online), timeout=90_000)


@contextmanager
def server_away(page, server):
    """The body runs with no server. It ends the moment that the page has found the new one."""
    # Streamlit fetches a widget's script when it is first shown, and never tries twice.
    expect(page.get_by_test_id("stSkeleton")).to_have_count(0)
    server.stop()
    expect_connection(page, False)
    yield
    server.start()
    expect_connection(page, True)
