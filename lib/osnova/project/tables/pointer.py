"""How project.json points to a table, and how it settles what the table leaves unclear."""

from collections.abc import Mapping
from typing import Any, Literal

from pydantic import Field, StrictInt

from osnova.note import Line, Model


class TablePointer(Model):
    table: Line = Field(title="путь к файлу от папки проекта: xlsx, xls, ods, csv, gef, ags, gxl")
    sheet: Line | None = Field(None, title="лист книги, если их несколько")
    columns: Mapping[Line, Line] = Field(
        default_factory=dict, title="столбцы полей: заголовок или «:буква», например «:AF»"
    )
    units: Mapping[Line, Line] = Field(default_factory=dict, title="единицы полей, если их нет в заголовках")
    ignore: tuple[Line, ...] = Field((), title="столбцы, которые не нужно читать")
    where: Mapping[Line, Line] = Field(
        default_factory=dict, title="читать только строки с такими значениями: поле или столбец → значение"
    )
    skip_rows: tuple[StrictInt, ...] = Field((), title="номера строк, которые не нужно читать")
    fill: Mapping[Line, Any] = Field(default_factory=dict, title="значения полей, общие для всех строк")
    empty: Literal["above", "zero"] | None = Field(None, title="пустая ячейка усилия: как в строке выше или нуль")
    encoding: Literal["utf-8", "utf-16", "cp1251", "cp866"] | None = Field(None, title="кодировка текстового файла")
