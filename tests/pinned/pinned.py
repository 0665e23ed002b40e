#!/usr/bin/env python3
"""Holds the program to a recording of what a released build did.

    tests/pinned/pinned.py check build/tercafs             # every command in commands.txt
    tests/pinned/pinned.py check build/tercafs '^fit:'     # those whose "GROUP: COMMAND" matches
    tests/pinned/pinned.py record RELEASED/tercafs sobol   # writes recorded/GROUP.txt

To pin a command, add its line to commands.txt and record it with a released program. Record with a newer program only
to accept a change that you meant, and read the diff. A recording shows that nothing changed, not that it is right.

Each line runs in bash, in a new folder that holds copies of inputs/ (as in/), data/ and tests/data (as tests/). The
recording has its exit code, both streams, the names of the files that it leaves, and the text of those files. A long
file is cut down to a sample of its lines, and to sums that every line enters. Of a picture, only the name is kept.
"""

from __future__ import annotations

import argparse
import csv
import difflib
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
import textwrap
import time
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

HERE = Path(__file__).resolve().parent
INPUTS = {"in": HERE / "inputs", "data": HERE.parent.parent / "data", "tests": HERE.parent / "data"}
PICTURES = {".svg", ".png", ".pdf", ".gif"}
IGNORED = "(ignored)"
MOST_TABLE_LINES, MOST_TEXT_LINES, SAMPLED_LINES = 30, 120, 8
# Digits that touch a letter are part of a name or a fingerprint, and so are text.
NUMBER = re.compile(r"(?<![\w.])(-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?!\w|\.\d)")

Outcome = dict[str, str]
"""The text of each part of what a command did, such as "stdout" or "file out/run/tape.csv"."""


@dataclass(frozen=True)
class Tolerance:
    relative: float
    absolute: float
    """The noise in a value that should be 0."""


TOLERANCES = {
    # The default. Tables have ten digits or more, and a few thousand steps gather far less rounding error than that.
    "rounding": Tolerance(2e-9, 1e-12),
    # Rounding can make a solver take other steps or iterations. The answer then moves by the solver's own error, which
    # is some thousand times the 1e-10 allowed in one step.
    "solver": Tolerance(1e-6, 1e-7),
    # A minimum is found only to the square root of the error in the function, and the standard errors, intervals and
    # bands come from differences and further searches around it.
    "optimiser": Tolerance(1e-3, 1e-6),
}


@dataclass(frozen=True)
class Case:
    group: str
    command: str
    tolerance: Tolerance
    ignored: str
    """A regular expression for text that rounding alone decides, or nothing."""


def read_cases() -> Iterator[Case]:
    group = ""
    for line in (HERE / "commands.txt").read_text("utf-8").splitlines():
        if heading := re.fullmatch(r"\[([\w-]+)\]", line):
            group = heading[1]
        elif line and not line.startswith("#"):
            command, _, remark = line.partition("  # ")
            tolerance, _, ignored = remark.partition(", ignoring ")
            yield Case(group, command, TOLERANCES[tolerance or "rounding"], ignored)


def shape(text: str) -> str:
    """The text without its numbers, and without the blanks that depend on their widths."""
    return " ".join(NUMBER.sub(" # ", text).split())


def digest(text: str, is_table: bool) -> str:
    lines = text.split("\n")
    if len(lines) <= (MOST_TABLE_LINES if is_table else MOST_TEXT_LINES):
        return text
    last = len(lines) - 2
    sample = sorted({0} | {1 + i * (last - 1) // (SAMPLED_LINES - 1) for i in range(SAMPLED_LINES)})
    kept = [f"line_{i + 1}: {lines[i]}" for i in sample]
    checksum = zlib.crc32(shape(text).encode())
    kept.append(f"lines_{last + 1}, whose text without numbers has the checksum x{checksum:08x}")
    if is_table:
        # Each sign is summed apart so that nothing cancels, and the weights make the order of the rows count.
        rows = list(csv.reader(lines[1:]))
        for column, name in enumerate(next(csv.reader(lines))):
            cells = [(1 + i / len(rows), "".join(row[column : column + 1])) for i, row in enumerate(rows)]
            terms = [weight * float(cell) for weight, cell in cells if NUMBER.fullmatch(cell)]
            if terms:
                above, below = (math.fsum(max(0, sign * term) for term in terms) / len(terms) for sign in (1, -1))
                kept.append(f"weighted mean of {name}: {above:.12g} above zero, {below:.12g} below")
    else:
        # On this scale the largest numbers do not drown the others.
        kept.append(f"sum of asinh: {math.fsum(math.asinh(float(n)) for n in NUMBER.findall(text)):.12g}")
    return "\n".join(kept) + "\n"


def file_text(path: Path) -> str:
    text = path.read_bytes().decode("utf-8", "backslashreplace")
    if path.name == "report.html":
        return re.sub(r"<style>.*?</style>|(?<=base64,)[\w+/=]+", "", text, flags=re.DOTALL)
    if path.name == "fitted.deck":
        # The cards break wherever the digits of the estimates fill them, so only the order of their fields is kept.
        fields = " ".join(card[:72] for card in text.splitlines())
        numbers = NUMBER.findall(fields)
        rows = [" ".join(numbers[i : i + 20]) for i in range(0, len(numbers), 20)]
        return "\n".join([*textwrap.wrap(" ".join(NUMBER.sub("", fields).split()), 120), *rows, ""])
    return digest(text, ".csv" in path.suffixes)


def run(case: Case, program: Path) -> Outcome:
    with tempfile.TemporaryDirectory(prefix="tercafs-pinned-") as temporary:
        root = Path(temporary).resolve()
        folder = root / "work"
        for name, source in INPUTS.items():
            shutil.copytree(source, folder / name)
        (root / "tercafs").symlink_to(program)
        # A cluster's variables or a locale would change what the program does.
        kept = {name: os.environ[name] for name in ("HOME", "LD_LIBRARY_PATH") if name in os.environ}
        done = subprocess.run(
            ["bash", "-c", case.command],
            cwd=folder,
            env={**kept, "PATH": f"{root}{os.pathsep}{os.environ['PATH']}", "LC_ALL": "C"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=False,
        )
        files = {
            path.relative_to(folder).as_posix(): path
            for path in sorted(folder.rglob("*"))
            if path.relative_to(folder).parts[0] not in INPUTS and path.is_file()
        }
        outcome = {
            "exit code": f"{done.returncode}\n",
            "stdout": done.stdout.decode("utf-8", "backslashreplace"),
            "stderr": done.stderr.decode("utf-8", "backslashreplace"),
            "files": "".join(f"{name}\n" for name in files),
        }
        outcome |= {f"file {name}": file_text(path) for name, path in files.items() if path.suffix not in PICTURES}
    varying = "|".join(filter(None, [re.escape(str(folder)), r"(?<=tercafs )\d+\.\d+\.\d+", case.ignored]))
    return {part: re.sub(varying, IGNORED, text) for part, text in outcome.items() if text}


def read_recording(group: str) -> dict[str, Outcome]:
    path = HERE / "recorded" / f"{group}.txt"
    outcomes: dict[str, Outcome] = {}
    for entry in ("\n" + path.read_bytes().decode("utf-8") if path.exists() else "").split("\n$ ")[1:]:
        command, *parts = entry.removesuffix("\n").split("\n> ")
        outcomes[command] = {name: "\n".join(lines) for name, *lines in (part.split("\n|") for part in parts)}
    return outcomes


def write_recording(group: str, outcomes: dict[str, Outcome]) -> None:
    lines: list[str] = []
    for command, outcome in outcomes.items():
        lines.append(f"$ {command}")
        for part, text in outcome.items():
            lines += [f"> {part}", *(f"|{line}" for line in text.split("\n"))]
    (HERE / "recorded" / f"{group}.txt").write_bytes("".join(f"{line}\n" for line in lines).encode("utf-8"))


def same_number(old: str, new: str, tolerance: Tolerance) -> bool:
    if math.isclose(float(old), float(new), rel_tol=tolerance.relative, abs_tol=tolerance.absolute):
        return True
    # A value that lies between two roundings may be printed as either. Short or whole numbers get no such allowance.
    finer = min(Decimal(old), Decimal(new), key=lambda number: int(number.as_tuple().exponent)).as_tuple()
    is_rounded = len(finer.digits) >= 3 and finer.exponent != 0
    return is_rounded and abs(Decimal(old) - Decimal(new)) <= Decimal(10) ** int(finer.exponent)


def same_text(old: str, new: str, tolerance: Tolerance) -> bool:
    old_numbers, new_numbers = NUMBER.findall(old), NUMBER.findall(new)
    if old_numbers == new_numbers and IGNORED not in old:
        return old == new
    return (
        shape(old) == shape(new)
        and len(old_numbers) == len(new_numbers)
        and all(same_number(a, b, tolerance) for a, b in zip(old_numbers, new_numbers))
    )


def changed_lines(old: str, new: str, tolerance: Tolerance) -> Iterator[str]:
    before, after = old.split("\n"), new.split("\n")
    matcher = difflib.SequenceMatcher(None, [shape(x) for x in before], [shape(x) for x in after], autojunk=False)
    for kind, i, i_end, j, j_end in matcher.get_opcodes():
        if kind != "equal":
            yield from (f"- {line}" for line in before[i:i_end])
            yield from (f"+ {line}" for line in after[j:j_end])
            continue
        for a, b in zip(before[i:i_end], after[j:j_end]):
            if not same_text(a, b, tolerance):
                yield from (f"- {a}", f"+ {b}")


def differences(old: Outcome, new: Outcome, tolerance: Tolerance) -> Iterator[str]:
    most_shown = 16
    for part in old | new:
        before, after = old.get(part, ""), new.get(part, "")
        # A refusal computes nothing, so even its smallest numbers must stay.
        is_exact = part in ("exit code", "files") or (part == "stderr" and old["exit code"] == "2\n")
        if before == after or (not is_exact and same_text(before, after, tolerance)):
            continue
        lines = list(changed_lines(before, after, Tolerance(0, 0) if is_exact else tolerance))
        yield f"  {part}:"
        yield from (f"    {line}" for line in lines[:most_shown] or [f"- {before!r}", f"+ {after!r}"])
        if len(lines) > most_shown:
            yield f"    and {len(lines) - most_shown} more lines"


def record(cases: list[Case], program: Path) -> None:
    for group in dict.fromkeys(case.group for case in cases):
        outcomes = read_recording(group)
        for case in (case for case in cases if case.group == group):
            start = time.monotonic()
            outcomes[case.command] = outcome = run(case, program)
            print(f"{time.monotonic() - start:5.2f} s, exit code {outcome['exit code'].strip()}: {case.command}")
        listed = [case.command for case in read_cases() if case.group == group]
        write_recording(group, {command: outcomes[command] for command in listed if command in outcomes})


def check(cases: list[Case], program: Path) -> bool:
    recordings = {group: read_recording(group) for group in {case.group for case in cases}}
    failures = 0
    for case in cases:
        old = recordings[case.group].get(case.command)
        found = list(differences(old, run(case, program), case.tolerance)) if old else ["  It is not recorded."]
        if found:
            failures += 1
            print(f"{case.group}: {case.command}", *found, "", sep="\n", flush=True)
    print(f"{failures} of {len(cases)} commands differ from the recording (- recorded, + now).")
    return failures == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("action", choices=["record", "check"])
    parser.add_argument("program", type=Path)
    parser.add_argument("filter", nargs="?", default="", help="a regular expression")
    arguments = parser.parse_args()
    program: Path = arguments.program.resolve()
    cases = [case for case in read_cases() if re.search(arguments.filter, f"{case.group}: {case.command}")]
    if not program.is_file():
        parser.error(f"there is no program {program}")
    if not cases:
        parser.error(f"no command matches {arguments.filter}")
    if arguments.action == "check":
        return 0 if check(cases, program) else 1
    record(cases, program)
    return 0


if __name__ == "__main__":
    sys.exit(main())
