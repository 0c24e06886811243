## What customers say in their own words. Commas part the phrases. Capitals, accents and signs do not count.

# Answers to the question about news.
said-yes = ja, jawohl, jo, gern, gerne, klar, na klar, natürlich, sicher, einverstanden, ja ich will, ja ich möchte
said-no = nein, nö, lieber nicht, jetzt nicht, kein Interesse
# These are a yes only with no other word beside them.
said-okay = in Ordnung
# These words may stand beside any of the phrases.
said-politely = bitte, danke, danke schön, dankeschön, vielen Dank, sehr
# These turn news off, like words-stop, when the rest of the message is from said-with-stop.
said-stop = stoppen, aufhören, hör auf, hört auf, hören Sie auf, austragen, melde mich ab, meldet mich ab, melden Sie mich ab, keine Nachrichten, keine Werbung, keine Angebote, keine Neuigkeiten, Schluss, lass mich in Ruhe, lasst mich in Ruhe, hört bitte auf, hör bitte auf, hör damit auf, hört damit auf, tragt mich aus, Werbung aus, keine Mails, keinen Newsletter
said-with-stop = ich, will, möchte, mich, mir, mehr, damit, mit, jetzt, sofort, vom, von, den, die, das, und, senden, schicken, Nachrichten, Neuigkeiten, Angebote, Werbung
# A message in which a word begins like one of these gets the Stop button first.
said-like-stop = abmeld, abbestell, abgemeldet, mich ab, aufhör, kündig, nicht mehr, nichts mehr, keine weiteren, keine Mail, genug, zu viele, es reicht, in Ruhe, nerv, ausschalt, abschalt, widerruf, will keine, möchte keine, mir keine, damit auf, Verteiler, Werbung, widersprech, Einwilligung, schreibt mir nicht, will das nicht, lasst das, löschen Sie mich, löscht mich
# What else this language is called, after its code, and the words around a language's name.
said-language-names = de: немецки, немецком
said-with-language = auf, Sprache
# The words and endings around a date of birth, and the first of a month.
said-with-date = am, der, den, ter, ten, mein, Geburtstag, Geburtsdatum, ist, ich bin, geboren, ich habe, ich wurde
said-first = erster, ersten
# Other ways to say the periods after /report and /export, and the words that may stand around them.
said-today = tag
said-yesterday = vortag
said-week = 7 tage, letzte 7 tage, letzten 7 tage
said-this-week = dieser woche, aktuelle woche, laufende woche
said-last-week = letzten woche, vorige woche, vorigen woche, vergangene woche, vergangenen woche, vorwoche, letzter woche, voriger woche
said-month = 30 tage, letzte 30 tage, letzten 30 tage
said-this-month = diesen monat, diesem monat, aktueller monat, laufender monat
said-last-month = letzten monat, letzte monat, voriger monat, vorigen monat, vergangener monat, vergangenen monat, vormonat
said-year = 365 tage, 12 monate, letzte 12 monate, letzten 12 monate
said-this-year = diesem jahr, aktuelles jahr, laufendes jahr
said-last-year = letzten jahr, voriges jahr, vergangenes jahr, vorjahr
said-all = alle
said-with-period = der, die, das, den, für, in, im, vom, bei, am, an
said-with-month = monat, jahr
