"""`check`, `errata` and `generate`."""

from __future__ import annotations

import argparse
import contextlib
import sys
import textwrap
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from ..derive import checker
from ..derive.catalog import load_paper, located, shipped_keys
from ..derive.evidence import VERDICTS
from .printing import print_json

PAPER_HELP = "a paper's key, or the .py file of your own paper (default: all five)"


def _wrapped(text: str, indent: int) -> str:
    return textwrap.fill(text, 110, initial_indent=" " * indent, subsequent_indent=" " * (indent + 2))


@contextlib.contextmanager
def blaming(name: str) -> Iterator[None]:
    """Whatever a user's own file raises is their mistake, and is reported with its line."""
    try:
        yield
    except Exception as error:
        if name in shipped_keys() or isinstance(error, OSError):
            raise
        raise located(error, Path(name)) from error


def check_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paper", nargs="?", help=PAPER_HELP)
    parser.add_argument("--json", action="store_true", help="print a JSON list with one object for each claim")


def check(args: argparse.Namespace) -> int:
    findings, problems = [], []
    for name in [args.paper] if args.paper else shipped_keys():
        paper = load_paper(name)
        problems += [f"{paper.key} {reference} has no claim" for reference in paper.skipped()]
        with blaming(name):
            for finding in checker.check(paper):
                findings.append(finding)
                claim = finding.claim
                if not finding.as_declared:
                    problems.append(
                        f"{paper.key} {claim.reference} is {finding.verdict}, but was declared {claim.declared}"
                    )
                if not args.json:
                    print(f"{paper.key:<8} {claim.reference:<16} {finding.verdict:<13} {claim.title}", flush=True)
                    if finding.verdict not in ("proved", "given") or not finding.as_declared:
                        print(_wrapped(finding.detail, 40))
                    for example in [] if finding.as_declared else finding.counterexamples:
                        print(_wrapped(example, 40))
    if args.json:
        print_json([finding.to_json() for finding in findings])
    else:
        counts = Counter(finding.verdict for finding in findings)
        print(f"\n{len(findings)} claims: " + ", ".join(f"{counts[v]} {v}" for v in reversed(VERDICTS) if counts[v]))
    for problem in problems:
        print(f"springline: {problem}", file=sys.stderr)
    return 1 if problems else 0


def errata_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paper", nargs="?", help=PAPER_HELP)
    style = parser.add_mutually_exclusive_group()
    style.add_argument("--json", action="store_true", help="print a JSON list")
    style.add_argument("--markdown", action="store_true", help="print the page docs/errata.md")


def errata(args: argparse.Namespace) -> int:
    papers = [load_paper(name) for name in ([args.paper] if args.paper else shipped_keys())]
    with blaming(args.paper or papers[0].key):
        findings = checker.errata(papers)
    if args.json:
        print_json([finding.to_json() for finding in findings])
    elif args.markdown:
        from ..pages.errata import errata_markdown

        sys.stdout.write(errata_markdown(findings))
    else:
        for finding in findings:
            print(f"{finding.paper.key} {finding.claim.reference}: {finding.claim.title} ({finding.standing})")
            for line, judged in finding.decisive:
                for side in ("printed", "derived"):
                    if getattr(line, side, None) is not None:
                        print(_wrapped(f"{side}: {textwrap.shorten(str(getattr(line, side)), 300)}", 2))
                if judged.counterexample:
                    print(_wrapped(f"for example: {judged.counterexample}", 2))
            print(_wrapped(f"effect: {finding.effect and finding.effect.text}", 2), end="\n\n")
        print(f"{len(findings)} errata")
    return 0 if all(finding.as_declared for finding in findings) else 1
