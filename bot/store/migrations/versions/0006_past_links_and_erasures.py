"""Remembers every account that a person has linked, and removes what earlier erasures left behind.

Nothing recorded an erasure, so it is known by its traces: a customer's own request that has lost its author, or a
question to somebody who has no row in `people`. The journal is read a page at a time.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

PAGE = 500
OWN_KINDS = ("redeem", "claim")
ADDRESS = re.compile(r"[\w.+'-]+@[\w-]+(?:\.[\w-]+)+")


def _table(name: str, texts: str, numbers: str = "", *others: sa.ColumnClause[Any]) -> sa.TableClause:
    return sa.table(
        name,
        *(sa.column(each, sa.Text()) for each in texts.split()),
        *(sa.column(each, sa.BigInteger()) for each in numbers.split()),
        *others,
    )


operations = _table(
    "operations",
    "ref key kind contact_uuid email who reason reception_uuid",
    "id version actor_id private_chat_id",
    sa.column("due_at", sa.Double()),
    sa.column("detail", sa.JSON()),
)
people = _table("people", "contact_uuid email former_contact_uuid former_email", "user_id")
past_links = _table("past_links", "contact_uuid email", "id user_id")
erased_accounts = _table("erased_accounts", "contact_uuid")
deliveries = _table("deliveries", "contact_uuid", "user_id")
receptions = _table("receptions", "contact_uuid email")
offers = _table("offers", "contact_uuid email")
outbox = _table("outbox", "view subject", "chat_id", sa.column("due_at", sa.Double()))
shown = _table("shown", "subject", "chat_id")
link_events = _table("link_events", "kind")
c = operations.c
NEXT_VERSION = {"version": c.version + 1}
"""A process of the earlier release that holds the old row must not save it back."""
CHANGE = sa.update(operations).where(c.id == sa.bindparam("row")).values(NEXT_VERSION)


def upgrade() -> None:
    _create_tables()
    _recall_links()
    _clear_own_requests()
    _clear_details()
    _drop_links_that_people_holds()
    _spare_accounts_of_others()
    _blank_out_in_reasons()
    _clear_addresses()
    _drop_messages()
    op.execute(sa.delete(link_events).where(link_events.c.kind == "search"))  # their keys hold the user's id


def _create_tables() -> None:
    op.create_table(
        "past_links",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), primary_key=True),
        sa.Column("user_id", sa.BigInteger(), nullable=False),
        sa.Column("contact_uuid", sa.Text(), nullable=False),
        sa.Column("email", sa.Text()),
    )
    op.create_index("past_links_by_user", "past_links", ["user_id"])
    op.create_table("erased_accounts", sa.Column("contact_uuid", sa.Text(), primary_key=True))


def _pages(*conditions: sa.ColumnElement[bool]) -> Iterator[Sequence[sa.Row[Any]]]:
    query = first = sa.select(operations).where(*conditions).order_by(c.id).limit(PAGE)
    while rows := op.get_bind().execute(query).all():
        yield rows
        query = first.where(c.id > rows[-1].id)


def _change(row: sa.Row[Any], **values: Any) -> None:
    op.get_bind().execute(CHANGE, values | {"row": row.id})


def _is_known(user_id: sa.ColumnElement[Any]) -> sa.ColumnElement[bool]:
    return sa.exists().where(people.c.user_id == user_id)


def _recall_links() -> None:
    """Finds people's accounts from what they asked for, the notices that they got, and their turns in campaigns."""
    is_about_it = sa.and_(shown.c.subject.startswith("notice:"), c.reception_uuid == sa.func.substr(shown.c.subject, 8))
    found = sa.union(
        sa.select(c.actor_id.label("user_id"), c.contact_uuid, c.email).where(c.kind.in_(OWN_KINDS)),
        sa.select(shown.c.chat_id, c.contact_uuid, c.email).join_from(shown, operations, is_about_it),
        sa.select(deliveries.c.user_id, deliveries.c.contact_uuid, sa.null()),
    ).subquery()
    links = sa.select(found).where(found.c.contact_uuid.is_not(None), _is_known(found.c.user_id))
    op.execute(sa.insert(past_links).from_select(["user_id", "contact_uuid", "email"], links))


def _drop_links_that_people_holds() -> None:
    link = past_links.c
    is_the_same = sa.or_(people.c.contact_uuid == link.contact_uuid, people.c.former_contact_uuid == link.contact_uuid)
    op.execute(sa.delete(past_links).where(sa.exists().where(people.c.user_id == link.user_id, is_the_same)))


def _clear_own_requests() -> None:
    """Gives an erased request a key without its author's id. A claim's `once` still stops a repeat."""
    is_erased = sa.and_(c.kind.in_(OWN_KINDS), c.actor_id.is_(None))
    names_somebody = sa.and_(~c.key.startswith("offer:"), ~c.key.startswith("late:"))
    op.execute(sa.update(operations).where(is_erased, names_somebody).values(key="erased:" + c.ref, **NEXT_VERSION))
    accounts = sa.select(c.contact_uuid).where(is_erased, c.contact_uuid.is_not(None)).distinct()
    op.execute(sa.insert(erased_accounts).from_select(["contact_uuid"], accounts))


def _clear_details() -> None:
    """Takes erased customers out of the handovers and reversals of their requests, and out of what they were asked."""
    author = operations.alias("author").c
    original = author.ref == c.detail[("original", "ref")].as_string()
    text = sa.cast(c.detail, sa.Text())
    is_erased = sa.exists().where(original, author.kind.in_(OWN_KINDS), author.actor_id.is_(None))
    for page in _pages(text.contains("actor_id"), is_erased):
        for row in page:
            _change(row, detail=row.detail | {"original": _without(row.detail["original"], "actor_id")})
    for page in _pages(text.contains("asked_of")):
        asked = [(row, row.detail["asked_of"]) for row in page if row.detail.get("asked_of")]
        query = sa.select(people).where(people.c.user_id.in_({user_id for _, user_id in asked}))
        known = {person.user_id: person for person in op.get_bind().execute(query)}
        for row, user_id in asked:
            _sort_out_question(row, user_id, known.get(user_id))


def _without(stored: dict[str, Any], field: str) -> dict[str, Any]:
    return {name: value for name, value in stored.items() if name != field}


def _sort_out_question(row: sa.Row[Any], user_id: int, person: sa.Row[Any] | None) -> None:
    """Erases whoever was asked to agree if they erased their data, and otherwise notes the account as theirs.

    Somebody who came back after erasing has a row again, but the operation has lost its address.
    """
    if person and row.contact_uuid in (person.contact_uuid, person.former_contact_uuid):
        return
    if person and row.email:
        _add_if_new(past_links, user_id=user_id, contact_uuid=row.contact_uuid, email=row.email)
        return
    _change(row, detail=_without(row.detail, "asked_of"))
    _add_if_new(erased_accounts, contact_uuid=row.contact_uuid)
    for table in (outbox, shown):  # a later Undo wrote to them
        op.execute(sa.delete(table).where(table.c.chat_id == user_id, table.c.subject == row.ref))


def _add_if_new(table: sa.TableClause, **values: Any) -> None:
    is_there = sa.exists().where(*(table.c[name] == value for name, value in values.items()))
    if values["contact_uuid"] and not op.get_bind().scalar(sa.select(is_there)):
        op.execute(sa.insert(table).values(values))


def _spare_accounts_of_others() -> None:
    """Leaves an account alone if somebody who did not erase is linked to it, or has been."""
    for held in (people.c.contact_uuid, people.c.former_contact_uuid, past_links.c.contact_uuid):
        op.execute(sa.delete(erased_accounts).where(erased_accounts.c.contact_uuid.in_(sa.select(held))))


def _on_an_erased_account(table: sa.TableClause) -> sa.ColumnElement[bool]:
    return table.c.contact_uuid.in_(sa.select(erased_accounts.c.contact_uuid))


def _erased_addresses() -> sa.Subquery:
    """Selects the addresses that still stand on erased accounts, but for those that somebody is linked under."""
    found = sa.union(
        *(sa.select(table.c.email).where(_on_an_erased_account(table)) for table in (operations, receptions, offers))
    ).subquery()
    is_in_use = sa.exists().where(people.c.email == found.c.email)
    return sa.select(found.c.email).where(found.c.email.is_not(None), ~is_in_use).subquery()


def _blank_out_in_reasons() -> None:
    erased = _erased_addresses()
    for page in _pages(c.reason.contains("@")):
        mentioned = {each.lower() for row in page for each in ADDRESS.findall(row.reason)}
        gone = set(op.get_bind().scalars(sa.select(erased).where(erased.c.email.in_(mentioned))))
        for row in page:
            if (reason := _blanked_out(row.reason, gone)) != row.reason:
                _change(row, reason=reason)


def _blanked_out(reason: str, addresses: set[str]) -> str:
    return ADDRESS.sub(lambda found: "…" if found[0].lower() in addresses else found[0], reason)


def _clear_addresses() -> None:
    """Clears the addresses on erased accounts. An operation that the worker still has loses its own as it ends."""
    before_joining = sa.and_(c.contact_uuid.is_(None), c.email.in_(sa.select(_erased_addresses())))
    on_the_account = sa.and_(_on_an_erased_account(operations), sa.or_(c.email.is_not(None), c.who.is_not(None)))
    for theirs in (before_joining, on_the_account):
        op.execute(sa.update(operations).where(theirs, c.due_at.is_(None)).values(email=None, who=None, **NEXT_VERSION))
    for table in (receptions, offers):
        op.execute(sa.update(table).where(_on_an_erased_account(table)).values(email=None))


def _drop_messages() -> None:
    """Drops the traces of the reply to an erasure, and of what was on its way to the customer at that moment."""
    m = outbox.c
    is_a_sent_reply = sa.and_(m.view.in_(("screen", "message")), m.due_at.is_(None))
    op.execute(sa.delete(outbox).where(m.chat_id > 0, is_a_sent_reply, ~_is_known(m.chat_id)))
    s = shown.c
    is_for_a_customer = sa.or_(
        s.subject.startswith("notice:"),
        s.subject.startswith("token:"),
        sa.exists().where(c.ref == s.subject, c.kind.in_(OWN_KINDS)),
    )
    op.execute(sa.delete(shown).where(s.chat_id > 0, is_for_a_customer, ~_is_known(s.chat_id)))
