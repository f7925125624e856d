import pytest
from support.serving import serving


@pytest.fixture(scope="session")
def shelf(tmp_path_factory):
    return tmp_path_factory.mktemp("shelf")


@pytest.fixture(scope="session")
def server(shelf):
    with serving(shelf) as running:
        yield running


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    # Imported late, so that the routes can be tested where Selenium is not installed.
    from support.browsing import chromium

    with chromium(tmp_path_factory.mktemp("browser")) as driver:
        yield driver


@pytest.fixture
def page(browser, server, tmp_path):
    from support.browsing import Page

    downloads = tmp_path / "downloads"
    downloads.mkdir()
    opened = Page(browser, server.address, downloads)
    yield opened
    assert opened.errors() == []
