"""The shipped templates folder, with a user's own laid over it."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from calcdoc.runtime.language import _
from calcdoc.runtime.resources import TEMPLATES
from calcdoc.spec.files import MEGABYTE, decode, read_bytes, refuse
from calcdoc.spec.tree import Problems, parse_yaml


@dataclass(frozen=True)
class Library:
    overrides: Path | None = None

    def __post_init__(self) -> None:
        if self.overrides is not None and not self.overrides.is_dir():
            raise refuse(self.overrides, _("there is no such folder of templates"), _("Check the path."))

    @property
    def folders(self) -> list[Path]:
        return [self.overrides, TEMPLATES] if self.overrides else [TEMPLATES]

    @property
    def restyles(self) -> bool:
        """Whether the user's folder has markup or a style sheet, beside wording and frames."""
        return self.overrides is not None and any(path.suffix in (".j2", ".css") for path in self.overrides.rglob("*"))

    def find(self, name: str) -> Path | None:
        """A file inside one of the folders, and nowhere else."""
        for folder in self.folders:
            path = (folder / name).resolve()
            if path.is_relative_to(folder.resolve()) and path.is_file():
                return path
        return None

    def override_files(self) -> dict[str, bytes]:
        """All that the user's templates could read, without hidden files such as a version control's."""
        files = sorted(self.overrides.rglob("*")) if self.overrides else []
        names = [file.relative_to(self.folders[0]).as_posix() for file in files]
        found = {name: self.find(name) for name in names if not re.search(r"(^|/)\.|\.(pdf|zip|docx|xlsx)$", name)}
        return {name: read_bytes(path, 20 * MEGABYTE) for name, path in found.items() if path}

    def text(self, name: str) -> str | None:
        path = self.find(name)
        return decode(read_bytes(path, MEGABYTE), path) if path else None

    def data(self, name: str) -> dict[str, Any]:
        """A YAML file with every scalar as text. The user's keys replace the shipped ones one by one."""
        shipped = _shipped(name)
        if self.overrides is None or not (path := self.overrides / name).is_file():
            return shipped
        problems = Problems(str(path))
        own = parse_yaml(decode(read_bytes(path, MEGABYTE), path), problems).plain()
        merged: dict[str, Any] = _merged(shipped, own or {}, "", problems)
        problems.raise_any()
        return merged


@cache
def _shipped(name: str) -> dict[str, Any]:
    path = TEMPLATES / name
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    root = yaml.compose(path.read_text("utf-8"), Loader=loader) if path.is_file() else None
    data: dict[str, Any] = _as_text(root) if root else {}
    return data


def _as_text(node: yaml.Node) -> Any:
    """Every scalar stays text, and `<<` is applied. PyYAML's constructors do only one or the other."""
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if isinstance(node, yaml.SequenceNode):
        return list(map(_as_text, node.value))
    own = {key.value: _as_text(part) for key, part in node.value}
    return own.pop("<<", {}) | own


def _merged(shipped: Any, own: Any, key: str, problems: Problems) -> Any:
    if shipped is not None and type(shipped) is not type(own):
        problems.add(
            key, None, _("this is not shaped like the shipped file's entry"), _("Copy that entry, and edit it.")
        )
        return shipped
    if not isinstance(shipped, dict):
        return own
    return shipped | {k: _merged(shipped.get(k), part, f"{key}.{k}".lstrip("."), problems) for k, part in own.items()}
