"""The top level of project.json."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StrictBool, WithJsonSchema

from osnova.ground import Site
from osnova.i18n import _
from osnova.note import Line, Model

FORMAT = 1
MOST_CALCULATIONS = 20_000


def _date(raw: object) -> datetime.date:
    for pattern in ("%Y-%m-%d", "%d.%m.%Y"):
        try:
            date = datetime.datetime.strptime(str(raw).strip(), pattern).date()
        except ValueError:
            continue
        if 1980 <= date.year <= 2099:
            return date
    raise ValueError(_("not a date; allowed: 2026-12-20 or 20.12.2026, in the years 1980 to 2099"))


def _format(raw: object) -> object:
    if type(raw) is not int or raw != FORMAT:
        raise ValueError(_("this version of Osnova reads format {format} only").format(format=FORMAT))
    return raw


class Signatories(Model):
    author: Line | None = Field(None, title="разработал")
    checker: Line | None = Field(None, title="проверил")
    standards_checker: Line | None = Field(None, title="нормоконтролёр")
    approver: Line | None = Field(None, title="утвердил")


class Office(Model):
    """What an office sets once. A project's own value comes first."""

    organisation: Line | None = Field(None, title="организация")
    logo: Line | None = Field(None, title="путь к логотипу: PNG или JPEG")
    signatories: Signatories = Field(default_factory=Signatories, title="подписи")
    frame: StrictBool = Field(True, title="рамка и основные надписи по ГОСТ Р 21.101")


class TitlePage(Office):
    """What is left out stays blank in the note, to be filled in by hand."""

    title: Line = Field(title="наименование документа")
    code: Line | None = Field(None, title="обозначение документа")
    client: Line | None = Field(None, title="заказчик")
    stage: Line | None = Field(None, title="вид документации: П, Р")
    date: Annotated[datetime.date, BeforeValidator(_date), WithJsonSchema({"type": "string"})] | None = Field(
        None, title="дата выпуска"
    )


class ProjectFile(Site):
    schema_: str | None = Field(None, alias="$schema", title="схема для подсказок в редакторе")
    format: Annotated[Literal[1], BeforeValidator(_format)] = Field(title="версия формата файла")
    project: TitlePage = Field(title="сведения для титульного листа и основных надписей")
    office: Line | None = Field(None, title="путь к файлу с настройками организации")
    # Each is validated by its own template's model.
    calculations: tuple[Any, ...] = Field(min_length=1, max_length=MOST_CALCULATIONS, title="расчёты")
