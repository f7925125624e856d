import gc
import os

# The tests choose the terminal's language themselves, whatever the developer's shell has.
os.environ.pop("CALCSHEET_LANG", None)

# The caches of plans grow large over a run, and the collector would walk them again and again.
gc.set_threshold(50_000, 20, 100)
