"""Drives the page in the system's Chromium as a user would."""

import os
from contextlib import contextmanager

from selenium import webdriver
from selenium.common.exceptions import NoSuchElementException, StaleElementReferenceException
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait
from support import tool
from support.serving import PATIENCE, encoded

_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-dev-shm-usage",
    # The browser can reach the test's server and nothing else, so the page is shown to need no network.
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)


@contextmanager
def chromium(folder, width=1280, height=720):
    """With both programs named, Selenium fetches neither."""
    options = webdriver.ChromeOptions()
    options.binary_location = tool("chromium")
    for flag in (*_FLAGS, f"--user-data-dir={folder / 'profile'}"):
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    driver = webdriver.Chrome(options, Service(tool("chromedriver")))
    try:
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        driver.set_script_timeout(PATIENCE)
        yield driver
    finally:
        driver.quit()


class Page:
    """`folder` takes its downloads."""

    shows_sheet = False
    """A sheet is slow to lay out, so it is hidden from a test that does not look at it."""

    def __init__(self, driver, address, folder):
        self.driver, self.address, self.folder = driver, address, folder
        driver.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(folder)})

    def until(self, condition):
        ignored = (NoSuchElementException, StaleElementReferenceException)
        return WebDriverWait(self.driver, PATIENCE, 0.1, ignored).until(lambda _: condition())

    def script(self, source, *arguments):
        return self.driver.execute_script(source, *arguments)

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def one(self, selector):
        """The first that is in sight, once there is one."""
        source = "return [...document.querySelectorAll(arguments[0])].find((each) => each.checkVisibility())"
        return self.until(lambda: self.script(source, selector))

    def text(self, selector):
        return self.until(lambda: self.one(selector).text)

    def click(self, selector):
        self.until(lambda: self.one(selector).click() or True)

    def visit(self, path="/"):
        self.driver.get("about:blank")
        self.driver.get(self.address + path)

    def start(self, selector=None, lang="en"):
        """From the first screen, by the button that `selector` finds."""
        # A page that is loaded already is used again, as a user would use it, for loading takes most of a short test.
        go_home = """
            if (location.origin !== arguments[0] || document.documentElement.lang !== arguments[1]) return false;
            document.getElementById("dialog").close();
            document.getElementById("home").click();
            return true;
        """
        if not self.script(go_home, self.address, lang):
            self.visit(f"/?lang={lang}#new")
        self.wait_for("#start:not([hidden]) [data-method]")
        self.script("document.getElementById('sheet').hidden = arguments[0]", not self.shows_sheet)
        if selector:
            self.click(selector)
            self.settle()

    def open(self, path, lang="en"):
        self.start(lang=lang)
        self.all("#open-file")[0].send_keys(str(path))
        self.settle()

    def settle(self):
        """Until the answer to the form as it stands is shown."""
        self.wait_for("#desk[aria-busy=false]:not([hidden])")

    def wait_for(self, selector):
        """Waits inside the page, which costs far less than asking it again and again."""
        source = """
            const [selector, done] = arguments;
            const look = () => (document.querySelector(selector) ? done() : setTimeout(look, 25));
            look();
        """
        self.driver.execute_async_script(source, selector)

    def tab(self, name):
        self.click(f"#tab-{name}")
        self.settle()

    def field(self, name):
        return self.until(lambda: self.driver.find_element(By.NAME, name))

    def type(self, name, text):
        field = self.field(name)
        if not field.is_displayed():
            self.settle()
            self._unfold(field)
        if field.tag_name == "select":
            Select(field).select_by_value(text)
        else:
            field.send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.DELETE)

    def fill(self, values):
        for name, text in values.items():
            self.type(name, text)
        self.settle()

    def put(self, texts):
        """Many fields at once, in sight or not, which is much quicker than their keys."""
        source = """
            for (const [name, value] of arguments[0]) {
                const field = document.getElementsByName(name)[0];
                field.value = value;
                for (const event of ["input", "change"]) field.dispatchEvent(new Event(event, { bubbles: true }));
            }
        """
        self.script(source, texts)
        self.settle()

    def _unfold(self, field):
        for summary in field.find_elements(By.XPATH, "ancestor::details[not(@open)]/summary"):
            summary.click()

    def paste(self, name, text):
        """Through the clipboard, with the keys that a user presses."""
        copy = """
            const area = document.body.appendChild(document.createElement("textarea"));
            area.value = arguments[0];
            area.select();
            return area;
        """
        area = self.script(copy, text)
        area.send_keys(Keys.CONTROL, "a", "c")
        self.script("arguments[0].remove()", area)
        self.field(name).send_keys(Keys.CONTROL, "v")

    def drop(self, path):
        source = """
            const content = Uint8Array.from(atob(arguments[0]), (character) => character.charCodeAt(0));
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([content], arguments[1]));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        """
        self.script(source, encoded(path.read_bytes()), path.name)

    def adopt(self, key, text):
        self.tab("results")
        self.click(f'#results [data-result="{key}"]')
        self.type("wanted", text)
        self.click("#adopt")
        self.settle()

    def tab_to(self, selector):
        """Presses Tab until the focus is there."""
        for _ in range(40):
            if self.script("return document.activeElement.matches(arguments[0])", selector):
                return self.driver.switch_to.active_element
            ActionChains(self.driver).send_keys(Keys.TAB).perform()
        raise AssertionError(f"the keyboard does not reach {selector}")

    def unlabelled(self):
        return self.script("""
            const fields = [...document.querySelectorAll("input, select, textarea")];
            const hasLabel = (field) => field.ariaLabel || [...field.labels].some((label) => label.textContent.trim());
            return fields.filter((field) => !hasLabel(field)).map((field) => field.name);
        """)

    def marks(self, name):
        """What stands under a field."""
        source = "return arguments[0].closest('.holder').querySelector(':scope > .marks').innerText"
        return self.script(source, self.field(name))

    def result(self, key):
        return self.text(f'#strip [data-result="{key}"] b')

    @property
    def verdict(self):
        return self.all("#paper")[0].get_attribute("data-verdict")

    def download(self, selector):
        before = set(self.folder.iterdir())
        self.click(selector)

        def arrived():
            new = set(self.folder.iterdir()) - before
            is_whole = len(new) == 1 and all(path.suffix != ".crdownload" and path.name[0] != "." for path in new)
            return new.pop() if is_whole and all(path.stat().st_size for path in new) else None

        return self.until(arrived)

    def errors(self):
        """What the scripts threw and the policy refused, since this was last asked."""
        return [entry["message"] for entry in self.driver.get_log("browser") if entry["source"] != "network"]
