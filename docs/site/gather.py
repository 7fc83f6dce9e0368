"""Gathers the pages of the site in one folder, for MkDocs: gather.py FOLDER.

The README and docs/ keep their places, so their links work unchanged. Any other file or folder of
the repository that they link to becomes a page under source/.
"""

import json
import os
import re
import shutil
import sys
from pathlib import Path

import cpp_reference
import python_reference

ROOT = Path(__file__).resolve().parents[2]
CODE_OR_LINK = re.compile(r"```.*?```|`[^`]*`|\]\((?P<target>[^)#:\s]+)(?=[)#])", re.DOTALL)
LANGUAGES = {".hpp": "cpp", ".ipp": "cpp", ".cpp": "cpp", ".py": "python", ".txt": "cmake"}
COPIED = (".svg", ".csv")  # pictures, and data to download


def source_page(path: Path) -> str:
    if path.is_dir():
        body = "\n".join(f"- `{entry.name}`" for entry in sorted(path.iterdir()))
    else:
        body = f"`````{LANGUAGES.get(path.suffix, 'text')}\n{path.read_text('utf-8')}`````"
    return f"---\nsearch: {{exclude: true}}\n---\n# {path.relative_to(ROOT)}\n\n{body}\n"


def with_sources(page: Path, text: str, pages: dict[Path, str]) -> str:
    """Points the page's links to source files at pages, which it adds to `pages`."""

    def redirected(found: re.Match[str]) -> str:
        if not found["target"]:
            return found[0]
        target = (ROOT / page.parent / found["target"]).resolve()
        if (target / "README.md").exists():
            return f"]({Path(found['target'], 'README.md')}"
        # MkDocs reports a link that leads nowhere.
        if not (target.exists() and ROOT in target.parents):
            return found[0]
        if target.suffix == ".md" or (target.suffix in COPIED and ROOT / "docs" in target.parents):
            return found[0]
        shown = Path("source", f"{target.relative_to(ROOT)}.md".lstrip("."))
        pages[shown] = source_page(target)
        return f"]({os.path.relpath(shown, page.parent)}"

    return CODE_OR_LINK.sub(redirected, text)


def in_order_of_links(folder: Path, index: str) -> list[str]:
    """The pages of a folder, in the order in which the text `index` last names them."""
    names = sorted(path.name for path in (ROOT / folder).glob("*.md"))
    names.sort(key=lambda name: max(index.rfind(f"/{name}"), index.rfind(f"({name}")))
    return [str(folder / name) for name in names]


def main(folder: Path) -> None:
    written = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
    pages = {path.relative_to(ROOT): path.read_text("utf-8") for path in written}
    cpp, undocumented_cpp = cpp_reference.pages(ROOT, folder / "doxygen")
    python, undocumented_python = python_reference.pages(ROOT)
    if undocumented := undocumented_cpp + undocumented_python:
        sys.exit("\n".join(f"{name} is public and has no documentation" for name in undocumented))

    walks = pages.get(Path("docs/tutorial/README.md"), "")
    navigation = [
        "README.md",
        {"Tutorial": in_order_of_links(Path("docs/tutorial"), walks)},
        {"Manual": in_order_of_links(Path("docs"), pages[Path("README.md")])},
        {"C++ reference": [str(page) for page in cpp]},
        {"Python reference": [str(page) for page in python]},
    ]
    pages |= cpp | python
    for page, text in list(pages.items()):
        pages[page] = with_sources(page, text, pages)
    for page, text in pages.items():
        (folder / "pages" / page).parent.mkdir(parents=True, exist_ok=True)
        (folder / "pages" / page).write_text(text, "utf-8")
    for file in (path for path in ROOT.glob("docs/**/*") if path.suffix in COPIED):
        shutil.copy(file, folder / "pages" / file.relative_to(ROOT))

    settings = {"INHERIT": str(ROOT / "docs/site/mkdocs.yml"), "docs_dir": "pages"}
    (folder / "mkdocs.yml").write_text(json.dumps(settings | {"nav": navigation}))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
