"""Grades the answer in the student's checkout, and writes result.json and release-body.md."""

import os
import pathlib
import subprocess


def main() -> None:
    bundle = pathlib.Path(os.environ.get("CLASSROOM50_BUNDLE_DIR") or pathlib.Path(__file__).resolve().parent)
    program = bundle / "cfgrade"
    program.chmod(0o755)
    # Whatever the student committed under these names must not be written through.
    for name in ("result.json", "release-body.md"):
        pathlib.Path(name).unlink(missing_ok=True)
    options = ["--format", "classroom50", "--summary", "release-body.md", "--student", os.environ["OWNER"]]
    command = [str(program), "grade", *options, "--", str(bundle / "class"), "."]
    pathlib.Path("result.json").write_bytes(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


if __name__ == "__main__":
    main()
