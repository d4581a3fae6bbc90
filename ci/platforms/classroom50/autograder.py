"""Grades the answer in the student's checkout, and writes result.json and release-body.md."""

import os
import pathlib
import subprocess
import tempfile
import zipfile


def main() -> None:
    bundle = pathlib.Path(os.environ.get("CLASSROOM50_BUNDLE_DIR") or pathlib.Path(__file__).resolve().parent)
    # Whatever the student committed under these names must not be written through.
    for name in ("result.json", "release-body.md"):
        pathlib.Path(name).unlink(missing_ok=True)
    options = ["--format", "classroom50", "--summary", "release-body.md", "--student", os.environ["OWNER"]]
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(bundle / "cfgrade.zip") as packed:
        program = packed.extract("cfgrade", folder)
        os.chmod(program, 0o755)
        command = [program, "grade", *options, "--", str(bundle / "class"), "."]
        pathlib.Path("result.json").write_bytes(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


if __name__ == "__main__":
    main()
