"""Typed records over stored JSON lose nothing, and every table says what it holds on customers."""

import gzip
import json
from dataclasses import fields

import pytest

from bot.store import moves, operation_detail, personal, tables
from bot.store.records.operations import Kind, Operation
from tests.released import RELEASES


def saved(detail):
    op = Operation(key="k", kind=Kind.SALE, shop_uuid="s", created_at=1, **operation_detail.split(detail))
    return operation_detail.join(op)


def details_in(value):
    if isinstance(value, dict):
        if "detail" in value and "once" in value:
            yield value["detail"]
        else:
            yield from details_in(list(value.values()))
    elif isinstance(value, list):
        for each in value:
            yield from details_in(each)


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_what_a_release_stored_on_an_operation_is_saved_as_it_was(release):
    with gzip.open(release / "backup.jsonl.gz", "rt") as file:
        details = list(details_in([json.loads(line) for line in file]))
    assert len(details) > 10
    assert [saved(each) for each in details] == details


def test_the_fields_of_a_later_release_survive_a_save():
    detail = {"tagged": True, "tip": {"amount": "1.50"}, "mark": {"noted_at": 1.0, "page": 3}}
    assert saved(detail) == detail


def test_no_field_is_in_two_parts():
    names = [field.name for part in operation_detail.PARTS.values() for field in fields(part)]
    assert sorted(names) == sorted(set(names))


def test_every_table_is_erased_or_says_why_not():
    declared = [*{holding.table for holding in personal.HOLDINGS}, *personal.NOT_ERASED]
    assert sorted(table.name for table in declared) == sorted(tables.metadata.tables)


def test_a_move_takes_care_of_every_table_that_names_a_contact():
    naming = [name for name, table in tables.metadata.tables.items() if "contact_uuid" in table.c]
    assert sorted(table.name for table in (*moves.FOLLOWING, *moves.DROPPED, *moves.HANDLED_APART)) == sorted(naming)


def test_a_table_that_names_a_customer_is_erased():
    naming = {"user_id", "contact_uuid", "email", "username"}
    assert [table.name for table in personal.NOT_ERASED if naming & set(table.c.keys())] == [
        "erased_accounts",
        "anonymous_accounts",
        "moved_accounts",
    ]
