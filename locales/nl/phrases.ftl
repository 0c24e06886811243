## What customers say in their own words. Commas part the phrases. Capitals, accents and signs do not count.

# Answers to the question about news.
said-yes = ja, jawel, jazeker, zeker, graag, natuurlijk, tuurlijk, akkoord, doe maar
said-no = nee, neen, liever niet, niet nu, hoeft niet, geen interesse
# These are a yes only with no other word beside them.
said-okay = oké, prima, goed, is goed
# These words may stand beside any of the phrases.
said-politely = alsjeblieft, alstublieft, aub, a.u.b., svp, graag, bedankt, dank je, dank je wel, dankjewel, dank u, hoor, heel
# These turn news off, like words-stop, when the rest of the message is from said-with-stop.
said-stop = stoppen, hou op, houd op, ophouden, meld me af, meld mij af, schrijf me uit, schrijf mij uit, geen nieuws, geen berichten, geen aanbiedingen, geen reclame, nieuws uit, laat me met rust, hou ermee op, houd ermee op, hou daarmee op, houd daarmee op, haal me van de lijst
said-with-stop = ik, wil, me, mij, met, hiermee, ermee, daarmee, meer, nu, maar, van, voor, de, het, deze, en, sturen, berichten, nieuws, nieuwsbrief, aanbiedingen, reclame
# A message in which a word begins like one of these gets the Stop button first.
said-like-stop = afmeld, afgemeld, uitschrijv, uitgeschreven, opzeg, niet meer, geen mail, niets meer, niks meer, genoeg, te veel, verwijder, uitzet, lastig, ik wil geen, stuur me geen, kappen, van de lijst, maar uit, zet het uit, hoef dit niet, wil dit niet, reclame, toestemming
# What else this language is called, after its code, and the words around a language's name.
said-language-names = nl: Hollands, Vlaams, Holländisch, holandés, hollandais, голландский, голландском, нидерландском
said-with-language = in het, taal
# The words and endings around a date of birth, and the first of a month.
said-with-date = op, de, e, ste, mijn, verjaardag, geboortedatum, is, ik ben, geboren, jarig, ik werd
said-first = eerste
# Other ways to say the periods after /report and /export, and the words that may stand around them.
said-today = dag
said-yesterday = gister
said-week = 7 dagen, laatste 7 dagen, afgelopen 7 dagen, laatste week
said-this-week = huidige week, lopende week
said-last-week = afgelopen week, verleden week
said-month = 30 dagen, laatste 30 dagen, afgelopen 30 dagen, laatste maand
said-this-month = huidige maand, lopende maand
said-last-month = afgelopen maand, verleden maand
said-year = 365 dagen, 12 maanden, laatste 12 maanden, afgelopen 12 maanden
said-this-year = huidig jaar, lopend jaar
said-last-year = afgelopen jaar, verleden jaar
said-all = allemaal
said-with-period = de, het, voor, van, in, bij, over, op
said-with-month = maand, jaar
