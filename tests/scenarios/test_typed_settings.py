"""Tests that /setup takes what people type, and that no staff command drops a word."""

from bot.sandbox.cafe import ANNA_EMAIL


async def test_setup_takes_values_as_written_and_asks_about_the_doubtful(rig):
    for typed, changed in (
        ("timezone amsterdam", "to Europe/Amsterdam"),
        ("approval 2,000", "to 2,000"),
        ("currency £", "to GBP"),
        ("currency €", "to EUR"),
    ):
        await rig.maria.say(f"/setup {typed}", changed)
    await rig.maria.say("/setup timezone Atlantis", "Try your country")
    question = await rig.maria.say("/setup currency $", "several things.*: USD, CAD")
    assert rig.app.core.settings.currency == "EUR"
    await rig.maria.tap(question, "CAD", "from EUR to CAD")
    await rig.maria.say("/setup language Dutch", "Taal: Nederlands")


async def test_a_word_too_many_is_refused(rig):
    contacts = len(rig.programme.contacts)
    for extra in ("Ben 40099999", "- 0612345678"):
        await rig.maria.say(f"/enrol new@example.com {extra}", f"cannot read “{extra}”")
    for command in ("/id", "/units", "/recent", "/pending", "/campaigns", f"/lookup {ANNA_EMAIL}"):
        await rig.maria.say(f"{command} banana", "“banana”")
    assert len(rig.programme.contacts) == contacts
