"""The pages of the C++ reference, one for each namespace, from the XML that Doxygen writes.

All overloads of a name make one entry, in the order of the header. An overload with no comment
shares that of the one before it. A name in backticks links to its entry.
"""

import re
import subprocess
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

PUBLIC_NAMESPACE = re.compile(r"^namespace subcount(::(?!detail|boundary)\w+)? \{", re.MULTILINE)
SECTIONS = ("Functions", "Types", "Constants")
WIDTH = 90


@dataclass
class Declaration:
    code: str
    comment: str
    file: str
    line: int


@dataclass
class Entry:
    name: str  # with its namespaces and its class
    section: str
    declarations: list[Declaration] = field(default_factory=list)
    members: dict[str, "Entry"] = field(default_factory=dict)

    def add(self, name: str, section: str, declaration: Declaration) -> "Entry":
        member = self.members.setdefault(name, Entry(f"{self.name}::{name}", section))
        member.declarations.append(declaration)
        member.declarations.sort(key=lambda d: (d.file, d.line))
        return member

    def all(self) -> Iterator["Entry"]:
        yield self
        for member in self.members.values():
            yield from member.all()


def child(node: ET.Element, tag: str) -> ET.Element:
    found = node.find(tag)
    if found is None:
        raise ValueError(f"Doxygen wrote a <{node.tag}> without a <{tag}>")
    return found


def code(node: ET.Element | None) -> str:
    """C++ with the project's spacing in place of Doxygen's."""
    text = "" if node is None else " ".join("".join(node.itertext()).split())
    text = re.sub(r" (>|::)", r"\1", text.replace("< ", "<"))
    text = re.sub(r" (&&?|\*)(?=[\w,)]|$)", r"\1 ", text)
    return re.sub(r" ([,)])", r"\1", re.sub(r"(?<=[\w)&])=(?=\S)", " = ", text)).strip()


def markdown(node: ET.Element) -> str:
    if node.tag == "computeroutput":
        return f"`{''.join(node.itertext())}`"
    if node.tag == "verbatim":
        return f"\n\n```cpp\n{(node.text or '').rstrip()}\n```\n\n"
    if node.tag == "ndash":
        return "--"

    def prose(text: str | None) -> str:
        return re.sub(r"([\\*_\[\]])", r"\\\1", text or "").replace("<", "&lt;")

    text = prose(node.text) + "".join(markdown(part) + prose(part.tail) for part in node)
    return f"{text.strip()}\n\n" if node.tag == "para" else text


def template_line(node: ET.Element) -> str:
    parameters = [
        f"{code(p.find('type'))} {code(p.find('declname'))}".strip()
        + (f" = {code(p.find('defval'))}" if p.find("defval") is not None else "")
        for p in node.findall("templateparamlist/param")
    ]
    return wrapped("template <", ", ".join(parameters) + ">") + "\n" if parameters else ""


def wrapped(head: str, rest: str) -> str:
    """Breaks a long line after commas, but not inside the innermost angle brackets."""
    first, *others = re.split(r", (?![^<>]*>.)", rest)
    lines = [head + first]
    for part in others:
        lines[-1] += ","
        if len(lines[-1]) + len(part) < WIDTH:
            lines[-1] += f" {part}"
        else:
            lines.append(f"    {part}")
    return "\n".join(lines)


def signature(member: ET.Element) -> str:
    kind, name, its_type = (
        member.get("kind"),
        member.findtext("name", ""),
        code(member.find("type")),
    )
    if kind == "enum":
        return f"enum class {name}"
    if kind == "typedef":
        return template_line(member) + wrapped(f"using {name} = ", its_type)
    words = [word for word in ("static", "constexpr", "explicit") if member.get(word) == "yes"]
    words = ["friend", *words] if kind == "friend" else words
    head = " ".join([*words, its_type.removeprefix("constexpr"), name])
    rest = code(member.find("argsstring")) or f" {code(member.find('initializer'))}"
    return template_line(member) + wrapped(" ".join(head.split()), rest.rstrip().split(" ->")[0])


def declared(node: ET.Element, text: str, location: ET.Element | None = None) -> Declaration:
    where = (child(node, "location") if location is None else location).attrib
    comment = "".join(
        markdown(child(node, part)) for part in ("briefdescription", "detaileddescription")
    )
    return Declaration(text, comment.strip(), where["file"], int(where["line"]))


def has_entry(member: ET.Element, owner: str) -> bool:
    """Copying, moving and destroying need none, nor do deleted functions and deduction guides."""
    name, arguments = member.findtext("name", ""), code(member.find("argsstring"))
    copies = name == owner and re.match(rf"\((const )?{owner}&", arguments)
    is_guide = not code(member.find("type")) and "->" in arguments
    is_special = name in ("operator=", f"~{owner}") or arguments.endswith("delete")
    return member.get("prot") == "public" and not (copies or is_guide or is_special)


def add_members(entry: Entry, compound: ET.Element) -> None:
    for member in compound.iter("memberdef"):
        if has_entry(member, entry.name.split("::")[-1]):
            kinds = {"enum": "Types", "typedef": "Types", "variable": "Constants"}
            section = kinds.get(member.get("kind", ""), "Functions")
            added = entry.add(
                member.findtext("name", ""), section, declared(member, signature(member))
            )
            for value in member.findall("enumvalue"):
                told = declared(value, "", member.find("location"))
                added.add(value.findtext("name", ""), "Constants", told)


def run_doxygen(root: Path, folder: Path) -> list[ET.Element]:
    headers = [
        str(path.relative_to(root))
        for path in sorted(root.glob("include/**/*.hpp"))
        if PUBLIC_NAMESPACE.search(path.read_text("utf-8"))
    ]
    folder.mkdir(parents=True)
    settings = (root / "docs/site/Doxyfile").read_text("utf-8")
    settings += f'OUTPUT_DIRECTORY = "{folder}"\nINPUT = {" ".join(headers)}\n'
    subprocess.run(["doxygen", "-"], input=settings, encoding="utf-8", cwd=root, check=True)
    kinds = ("namespace", "class", "struct", "concept")
    files = [path for kind in kinds for path in sorted(folder.glob(f"xml/{kind}subcount*.xml"))]
    return [child(ET.parse(path).getroot(), "compounddef") for path in files]


def read_namespaces(root: Path, folder: Path) -> list[Entry]:
    namespaces: dict[str, Entry] = {}
    for compound in run_doxygen(root, folder):
        kind, name = compound.get("kind"), compound.findtext("compoundname", "")
        scope, _, own = name.rpartition("::")
        if kind == "namespace":
            namespaces[name] = Entry(name, "", [declared(compound, "")])
            add_members(namespaces[name], compound)
        # A specialisation of `graph_traits` has just the members that the template describes.
        elif compound.get("prot", "public") == "public" and "<" not in name:
            bases = "".join(f" : public {code(b)}" for b in compound.findall("basecompoundref"))
            told = declared(compound, f"{template_line(compound)}{kind} {own}{bases}")
            owner = next(e for n in namespaces.values() for e in n.all() if e.name == scope)
            add_members(owner.add(own, "Types", told), compound)
    return sorted((n for n in namespaces.values() if n.members), key=lambda n: n.name)


def file_of(namespace: Entry) -> str:
    return f"{namespace.name.replace('::', '.')}.md"


def anchor(entry: Entry) -> str:
    return re.sub(r"[^\w.]", lambda sign: f"-{ord(sign[0]):x}", entry.name.replace("::", "."))


def linked(comment: str, entry: Entry, links: dict[str, str]) -> str:
    """Looks up each name in backticks as C++ would, from the scope of `entry` outwards."""
    scopes = entry.name.split("::")
    parameters = set(re.findall(r"\w+(?=[,)]| =)", " ".join(d.code for d in entry.declarations)))

    def link(found: re.Match[str]) -> str:
        if found["name"] and found["name"] not in parameters:
            for depth in range(len(scopes), -1, -1):
                if (name := "::".join([*scopes[:depth], found["name"]])) in links:
                    return found[0] if name == entry.name else f"[{found[0]}]({links[name]})"
        return found[0]

    return re.sub(r"```.*?```|`(?P<name>[\w:]*)[^`]*`", link, comment, flags=re.DOTALL)


def blocks(entry: Entry, level: int, links: dict[str, str]) -> Iterator[str]:
    title = "::".join(entry.name.split("::")[2 - level :])
    yield f"{'#' * level} `{title}` {{#{anchor(entry)}}}"
    groups: list[list[Declaration]] = []
    for declaration in entry.declarations:
        if declaration.comment:
            groups.append([])
        groups[-1].append(declaration)
    for group in groups:
        if group[0].code:
            yield "```cpp\n" + "\n\n".join(f"{d.code};" for d in group) + "\n```"
        yield linked(group[0].comment, entry, links)
    if level == 3:
        file = entry.declarations[0].file
        yield f"Source: [{file.removeprefix('include/')}](../../{file})"
    for member in sorted(entry.members.values(), key=lambda m: m.declarations[0].line):
        yield from blocks(member, level + 1, links)


def page(namespace: Entry, links: dict[str, str]) -> str:
    parts = [f"# {namespace.name}", linked(namespace.declarations[0].comment, namespace, links)]
    parts.append("[The API](../../docs/api.md) says which header to include.")
    for section in SECTIONS:
        entries = [e for _, e in sorted(namespace.members.items()) if e.section == section]
        if entries:
            parts += [f"## {section}", *(text for e in entries for text in blocks(e, 3, links))]
    return "\n\n".join(parts) + "\n"


def pages(root: Path, folder: Path) -> tuple[dict[Path, str], list[str]]:
    """A page for each namespace, or else the names that lack documentation."""
    namespaces = read_namespaces(root, folder)
    firsts = [(e.name, e.declarations[0]) for n in namespaces for e in n.all()]
    if undocumented := [f"{d.file}:{d.line}: {name}" for name, d in firsts if not d.comment]:
        return {}, undocumented
    links = {e.name: f"{file_of(n)}#{anchor(e)}" for n in namespaces for e in n.all()}
    links |= {n.name: file_of(n) for n in namespaces}
    return {Path("reference/cpp", file_of(n)): page(n, links) for n in namespaces}, []
