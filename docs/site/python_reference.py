"""The pages of the Python reference, which mkdocstrings fills in from the source of the module."""

import re
from collections.abc import Iterator
from pathlib import Path

import griffe

Name = griffe.Object | griffe.Alias


def public_members(parent: Name) -> list[Name]:
    return [m for m in parent.members.values() if m.is_public and not m.name.startswith("_")]


def undocumented(name: Name) -> Iterator[str]:
    """The public names in and under `name` that have no docstring."""
    if not name.has_docstring:
        yield name.path
    if name.is_module or name.is_class:
        told = name.docstring.value if name.docstring else ""
        for member in public_members(name):
            # A field may be explained in the docstring of its class instead.
            explained = re.search(rf"`{member.name}`|^{member.name}:", told, re.MULTILINE)
            if not (member.is_attribute and explained):
                yield from undocumented(member)


def page(module: Name) -> str:
    entries = [f"::: {m.path}" for m in public_members(module) if not m.is_module]
    introduction = f"::: {module.path}\n    options: {{members: false, show_root_heading: false}}"
    return "\n\n".join([f"# {module.path}", introduction, *entries]) + "\n"


def pages(root: Path) -> tuple[dict[Path, str], list[str]]:
    """A page for each public module, and the names that lack documentation."""
    package = griffe.load(
        "subcount", search_paths=[root / "examples/python"], allow_inspection=False
    )
    modules = [package, *(m for m in public_members(package) if m.is_module)]
    written = {Path(f"reference/python/{module.path}.md"): page(module) for module in modules}
    return written, list(undocumented(package))
