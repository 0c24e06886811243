"""What customers type in their own words: stop, yes and no, dates, and the names of languages."""

from datetime import date

import pytest

from bot.present.parsing import days, languages, phrases
from bot.present.texts import Texts

TEXTS = Texts("en")


def each(text):
    return [part.strip() for line in text.strip().splitlines() for part in line.split("|")]


def test_a_plain_wish_to_stop():
    wishes = """
        please stop | unsubscribe me | Stop it, please! | please stop sending me offers | no more messages, thanks
        I want to unsubscribe | take me off your list | stop alsjeblieft | meld me af | ik wil geen berichten meer
        bitte aufhören | Bitte keine Werbung mehr | ich möchte mich abmelden | arrêtez s'il vous plaît
        désabonnez-moi | je veux me désabonner | para por favor | quiero darme de baja | basta ya | no más mensajes
        пожалуйста, хватит | отпишите меня | не пишите мне больше | хочу отписаться от рассылки
        unsubscribe mia@example.com | Hört bitte auf | hou ermee op | sáquenme de la lista | ne me contactez plus
    """
    assert [typed for typed in each(wishes) if not phrases.says_stop(TEXTS, typed)] == []


def test_what_only_may_mean_stop():
    doubtful = """
        don't stop | can you stop? | is there a bus stop near you | I don't want these any more | this is spam | 🛑
        no thanks | ik wil dit niet meer | ich will das nicht mehr bekommen | je ne veux plus recevoir ça
        no me envíen nada | надоели ваши сообщения | no more croissants? | why unsubscribed | ¡Para!
        meld me alsjeblieft af | I withdraw my consent | Bitte aus dem Verteiler nehmen | plus d'offres svp | ok 👎
    """
    for typed in each(doubtful):
        assert phrases.may_mean_stop(TEXTS, typed) and not phrases.says_stop(TEXTS, typed), typed
    assert not phrases.may_mean_stop(TEXTS, "stop@example.com")
    for typed in each("Is the terrace open? | please | send me offers | ¿tienen mesa para dos? | Где мои баллы"):
        assert not phrases.may_mean_stop(TEXTS, typed) and not phrases.says_stop(TEXTS, typed), typed


@pytest.mark.parametrize(
    ("meant", "answers"),
    [
        (True, "yes | Yes, please! | sure | ja graag | Ja, gerne | oui merci | Sí | si, por favor | да | Да, конечно"),
        (True, "ok | Okay! | ja, prima | sí, vale | sí quiero | yes please do | да, присылайте"),
        (None, "ok thanks | prima, dank je | vale, gracias | d'accord merci | хорошо, спасибо | ok 🛑 | ¿sí"),
        (False, "no | No thanks | nee, bedankt | nein danke | non merci | no, gracias | нет | не хочу | no quiero"),
        (None, "yes? | yes no | yes, but not on Sundays | thanks | yesterday | да нет | no points yesterday | ok 5"),
    ],
)
def test_yes_and_no(meant, answers):
    assert [typed for typed in each(answers) if phrases.yes_or_no(TEXTS, typed) is not meant] == []


@pytest.mark.parametrize(
    ("day", "spellings"),
    [
        (
            date(1990, 5, 24),
            """
            24 de mayo de 1990 | 24 de mayo del 1990 | 24 мая 1990 г. | 24-го мая 1990 года | 24.05.1990г
            24th of May 1990 | the 24th of May, 1990 | May 24th, 1990 | 24 mei 1990 | 24ste mei 1990 | 24may1990
            am 24. Mai 1990 | le 24 mai 1990 | 1990-05-24 | 24 05 1990 | 5/24/1990 | my birthday is 24 May 1990
            nací el 24 de mayo de 1990 | я родилась 24 мая 1990 | 24 May 1990, thanks | 24.05.1990 г.р.
            Ich habe am 24. Mai 1990 Geburtstag | mi cumple es el 24 de mayo de 1990
            """,
        ),
        (date(1985, 8, 1), "1er août 1985 | 1 aout 1985 | 1º de agosto de 1985 | first of August 1985 | 1 авг. 1985"),
        (date(1985, 3, 2), "2. März 1985 | 2 Maerz 1985 | 2 mrt 1985 | 2nd Mar 1985 | 2 марта 1985"),
        (date(1985, 9, 3), "3rd Sept. 1985 | 3 de setiembre de 1985 | 3 сент 1985"),
    ],
)
def test_a_date_as_people_write_it(day, spellings):
    for typed in each(spellings):
        assert days.days(TEXTS, typed) == [day] and days.is_only_a_date(TEXTS, typed), typed


def test_what_is_no_whole_date():
    for typed in each("24 May | 24.05.90 | 31.2.1990 | 24 de mayo | май 1990"):
        assert days.is_only_a_date(TEXTS, typed) and not days.days(TEXTS, typed), typed
    for typed in each("12.50 | 123 456 | May | 06 12 345678 | I came on 4 May 2010 | 24 jui 1990 | 2 mar 3 apr | ² 5"):
        assert not days.is_only_a_date(TEXTS, typed), typed


def test_what_may_be_a_birthday_all_the_same():
    for typed in each("Thursday 24 May 1990 | twenty-fourth of May 1990 | третьего марта 2001 | 24 May"):
        assert days.may_be_a_birthday(TEXTS, typed), typed
    for typed in each("I came on 4 May 2010 | 2000 points in May | order 1985 is late | we are open in May | 1990"):
        assert not days.may_be_a_birthday(TEXTS, typed), typed


@pytest.mark.parametrize(
    ("language", "names"),
    [
        ("de", "Deutsch | german | Duits | allemand | alemán | aleman | немецкий | DE | de-AT | auf Deutsch bitte"),
        ("nl", "Nederlands | Dutch | Niederländisch | néerlandais | holandés | голландский | in het Nederlands"),
        ("ru", "Русский | по-русски | на русском | Russian | russe | ruso"),
        ("es", "Español | espanol | castellano | Spanisch | en español"),
        ("fr", "Français | francais | French | Frans"),
        ("en", "English | Engels | inglés | английский | en | en_GB"),
        (None, "Italiano | it | please | in | I speak no German | 5"),
    ],
)
def test_a_language_by_its_name(language, names):
    assert [typed for typed in each(names) if languages.named(TEXTS, typed) != language] == []
