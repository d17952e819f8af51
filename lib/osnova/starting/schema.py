"""The JSON Schema of project.json, for completion in editors. `osnova check` is the stricter judge."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from osnova.ground.soil import KIND_NAMES
from osnova.note import Model, Quantity
from osnova.project.catalog import Template
from osnova.project.model import ProjectFile
from osnova.project.tables.pointer import TablePointer


class _Generator(GenerateJsonSchema):
    def encode_default(self, dft: Any) -> Any:
        return float(dft) if isinstance(dft, Quantity) else super().encode_default(dft)

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def definitions(models: Sequence[type[Model]]) -> tuple[dict[type[Model], str], dict[str, Any]]:
    """Each model's name among the definitions, and the definitions."""
    refs, schema = models_json_schema([(model, "validation") for model in models], schema_generator=_Generator)
    for definition in schema["$defs"].values():
        definition.pop("description", None)  # a docstring, in English
        for field_schema in definition.get("properties", {}).values():
            field_schema.setdefault("description", field_schema.get("title", ""))
    return {model: refs[model, "validation"]["$ref"].rpartition("/")[2] for model in models}, schema["$defs"]


def _holds_objects(schema: Mapping[str, Any]) -> bool:
    item = schema.get("items") or schema.get("additionalProperties")
    return isinstance(item, dict) and "$ref" in item


def project_schema(templates: Iterable[Template]) -> dict[str, Any]:
    models = {template.name: template.model for template in templates}
    names, defined = definitions([ProjectFile, TablePointer, *dict.fromkeys(models.values())])
    pointer = {"$ref": f"#/$defs/{names[TablePointer]}"}
    for definition in defined.values():
        for key, schema in definition.get("properties", {}).items():
            words = {name: schema[name] for name in ("title", "description") if name in schema}
            if _holds_objects(schema):
                definition["properties"][key] = words | {"anyOf": [schema, pointer]}
            elif key in ("kind", "density") and definition["title"] == "Soil":
                definition["properties"][key] = words | {
                    "anyOf": [schema, {"type": "string", "pattern": "[А-я]", "examples": list(KIND_NAMES.values())}]
                }

    root = defined.pop(names[ProjectFile])
    choice = {
        "description": "вид расчёта",
        "enum": list(models),
        "enumDescriptions": [model.subject for model in models.values()],
    }
    cases = [
        {
            "if": {"properties": {"template": {"const": name}}, "required": ["template"]},
            "then": {"$ref": f"#/$defs/{names[model]}"},
        }
        for name, model in models.items()
    ]
    root["properties"]["calculations"]["items"] = {
        "type": "object",
        "required": ["id", "template"],
        "properties": {"template": choice},
        "allOf": cases,
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **root,
        "title": "Проект Osnova",
        "$defs": defined,
    }
