"""Takes the version from pom.xml, and has Maven build the jar into the package.

A source distribution has no Java sources. It carries the jar and the version instead.
"""

import shutil
import subprocess
from email import message_from_bytes
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
METADATA = HERE / "PKG-INFO"


def version() -> str:
    if METADATA.exists():
        return message_from_bytes(METADATA.read_bytes())["Version"]
    if not (ROOT / "pom.xml").exists():
        raise SystemExit("gaudin: this folder builds only inside a checkout of Gaudin Explorer.")
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "")


def build_jar() -> None:
    if METADATA.exists():
        return
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "gaudin: building from the sources needs Maven and a JDK, version 17 or later. "
            "Install them, or install a wheel."
        )
    subprocess.run([maven, "-B", "-q", "-Ppython", "package"], cwd=ROOT, check=True)
    shutil.copyfile(ROOT / "packaging/jvm/usual.options", HERE / "src/gaudin/java.options")


class BuildWithJar(build_py):
    def run(self) -> None:
        build_jar()
        super().run()


class SourceWithJar(sdist):
    def run(self) -> None:
        build_jar()
        super().run()


setup(version=version(), cmdclass={"build_py": BuildWithJar, "sdist": SourceWithJar})
