"""The commented job and list that `lagergeo init` writes."""

import json
from collections.abc import Iterable
from pathlib import Path

from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.options import Option, options_of
from lagergeo.engine.reading.outputs import OutputOptions, Places
from lagergeo.engine.reading.title_block import template_path
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.engine.writing.loose import write_new
from lagergeo.errors import InputError


def write_starter(vocabulary: Vocabulary, path: Path) -> None:
    if path.suffix.lower() == ".csv":
        write_new(path, template_path("shafts.csv").read_bytes())
    elif path.suffix.lower() == ".toml":
        write_new(path, _job(vocabulary).encode())
    else:
        raise InputError(f"{path} is no kind of starter: end its name in .toml for a job, or .csv for a list")


def _job(vocabulary: Vocabulary) -> str:
    usual = {"product", *options_of(vocabulary.product({}).job)}
    bearing = [each for name, each in vocabulary.job_options.items() if name in usual - {"shaft"}]
    return (
        template_path("job.txt")
        .read_text(encoding="utf-8")
        .format(
            bearing=commented(bearing),
            further="\n".join(
                f"#   {name}: {each.help}"
                for name, each in vocabulary.job_options.items()
                if name not in usual
            ),
            files=commented([*options_of(Places).values(), *options_of(OutputOptions).values()]),
            drawings=commented(options_of(Drafting).values()),
        )
    )


def commented(options: Iterable[Option]) -> str:
    return "\n".join(map(_line, options))


def _line(option: Option) -> str:
    setting = f"{option.name} = {json.dumps(option.example)}"
    if option.instead_of:
        return f"# Or, in place of {option.instead_of}: {setting}. {option.help}"
    if option.needs:
        return f"# With a {option.needs} that takes it: {setting}. {option.help}"
    return f"{f'# {setting}':32} # {option.help}"
