"""Lists the words that change how much is meant, in the languages that staff type in."""

import re


def _set(*lines: str) -> frozenset[str]:
    return frozenset(" ".join(lines).split())


MULTIPLIERS = _set(
    "k к т тыщ тысяча тысячи сот сотен сотни hundred hundreds thousands grand lakh crore honderd duizend",
    "hundert tausend cien cientos dozen dozens dozijn dutzend douzaine douzaines docena docenas дюжина дюжины дюжин",
    "percent pct procent prozent pourcent porciento процент процента процентов each apiece jeweils chacun chacune",
)
SMALL_CHANGE = _set(
    "c ¢ ct cts cent cents centen eurocent eurocents centime centimes céntimo céntimos centimo centimos centavo",
    "centavos цент цента центов коп копейка копейки копеек p pence penny pennies rp rappen gr grosz grosze groszy",
    "øre öre paise paisa kuruş bani agorot satang sen",
)
OPERATORS = _set("x х × * + - / : , . & = plus minus times or and to en of keer und oder mal et ou fois y o и или")
BETWEEN_FIGURES = OPERATORS | _set("@ à point komma virgule con coma запятая")
TENS = _set(
    "twenty thirty forty fifty sixty seventy eighty ninety tien twintig dertig veertig vijftig zestig zeventig",
    "tachtig negentig zehn zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig dix vingt trente quarante",
    "cinquante soixante diez veinte treinta cuarenta cincuenta sesenta setenta ochenta noventa десять двадцать",
    "тридцать сорок пятьдесят шестьдесят семьдесят восемьдесят девяносто",
)
PARTS = _set(
    "half partly partial partially helft deels gedeeltelijk hälfte halb teilweise moitié partiel partiellement",
    "mitad parcial parcialmente половина половину частично",
)
ONLY = _set("only alleen slechts nur seulement solo sólo solamente только")
BEFORE_AN_AMOUNT = ONLY | _set("just for voor für pour por на за")
CREDITS = _set("credits points pts punten punkte crédits créditos puntos балл балла баллов бонуса бонусов")

FRACTION = re.compile(
    r"(and a half|en een half|einhalb|et demie?|y medi[oa]|с половиной|per cent|pour cent|por ciento)\b", re.IGNORECASE
)
ORDINAL = re.compile(r"\d+(st|nd|rd|th|e|de|ste|te|ter|er|re|ère|ème|º|ª|\.[ºª]|-[а-я]{1,2})\W*", re.IGNORECASE)
FOR_AN_OCCASION = re.compile(r"к \w{2,}([уюеи]|[аяыи]м)\b", re.IGNORECASE)
"""Before a dative, as in "к празднику", this letter is no thousand."""
