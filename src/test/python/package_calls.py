"""Times calls of a checkout's Python package. The arguments are the checkout and a scratch folder.

The package is put together from the checkout's sources and jar, so it need not be installed.
"""

import importlib
import os
import shutil
import sys
import warnings
from pathlib import Path

from timer import serve

checkout, site = Path(sys.argv[1]), Path(sys.argv[2], "site")
shutil.rmtree(site, ignore_errors=True)
shutil.copytree(checkout / "packaging/python/src/gaudin", site / "gaudin")
shutil.copyfile(checkout / "target/gaudin.jar", site / "gaudin/gaudin.jar")
shutil.copyfile(checkout / "packaging/jvm/usual.options", site / "gaudin/java.options")
(site / "gaudin-0.dist-info").mkdir()
(site / "gaudin-0.dist-info/METADATA").write_text("Name: gaudin\nVersion: 0\n")

sys.path.insert(0, str(site))
os.environ["MPLBACKEND"] = "agg"
gaudin = importlib.import_module("gaudin")
warnings.simplefilter("ignore", gaudin.SearchWarning)
# The first call starts Java.
gaudin.spectrum([1, 2], 1)
serve(vars(gaudin))
