"""Writes measured figures into the manual."""

from pathlib import Path

PAGE = Path(__file__).resolve().parents[1] / "docs" / "benchmarks.md"


def publish(section: str, text: str) -> None:
    """Prints a text, and puts it between the two comments that carry the name of its section."""
    print(text)
    before, opening, rest = PAGE.read_text().partition(f"<!-- {section} -->\n")
    _, closing, after = rest.partition(f"<!-- /{section} -->")
    if not closing:
        raise SystemExit(f"{PAGE} has no section '{section}'")
    PAGE.write_text(before + opening + text + closing + after)
