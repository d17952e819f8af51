import re

from messages import source_messages, translations
from osnova.i18n import _


def placeholders(message):
    return sorted(set(re.findall(r"\{\w+(?:[:!][^}]*)?\}", message)))


def test_the_russian_catalogue_is_complete_and_current():
    used, known = source_messages(), translations()
    assert [message for message in used if not known.get(message)] == []
    assert [message for message in known if message not in used] == []
    assert [message for message in used if placeholders(message) != placeholders(known[message])] == []


def test_the_language_follows_the_environment(monkeypatch):
    assert _("unknown field") == "unknown field"
    monkeypatch.delenv("OSNOVA_LANG")
    monkeypatch.setenv("LANGUAGE", "ru_RU.UTF-8")
    assert _("unknown field") == "неизвестное поле"
