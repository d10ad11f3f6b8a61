"""Writes measured figures into the manual."""

import re
from pathlib import Path

PAGE = Path(__file__).resolve().parents[1] / "docs" / "benchmarks.md"


def publish(section: str, text: str) -> None:
    """Prints a text, and puts it between the two comments that carry the name of its section."""
    print(text)
    page, count = re.subn(f"(?s)(<!-- {section} -->\n).*(<!-- /{section} -->)", lambda part: part[1] + text + part[2],
                          PAGE.read_text())
    if count != 1:
        raise SystemExit(f"{PAGE} has no section '{section}'")
    PAGE.write_text(page)
