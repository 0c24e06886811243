## What customers say in their own words. Commas part the phrases. Capitals, accents and signs do not count.

# Answers to the question about news.
said-yes = yes, yeah, yea, yep, yup, sure, of course, absolutely, definitely, why not, go ahead, I do, I would, I’d like that, I agree, sign me up, count me in, please do, send them
said-no = no, nope, nah, not now, rather not, not really, not interested, I don’t
# These are a yes only with no other word beside them.
said-okay = ok, okay, sounds good
# These words may stand beside any of the phrases.
said-politely = please, pls, plz, thanks, thank you, thx
# These turn news off, like words-stop, when the rest of the message is from said-with-stop.
said-stop = stop, unsub, opt me out, optout, no news, no offers, no messages, news off, offers off, turn off news, turn off offers, take me off, leave me alone, get me off, no promotions, no marketing, no ads, no emails
said-with-stop = me, it, this, that, these, the, your, all, any, and, from, to, now, just, I, want, would like, I’d like, send, sending, messaging, texting, writing, spamming, spam, messages, news, newsletter, offers, ads, promotions, list, mailing list
# A message in which a word begins like one of these gets the Stop button first.
said-like-stop = unsubs, unsus, opt, spam, quit, cancel, remove me, delete me, enough, too many, no longer, anymore, any more, don’t send, dont send, do not send, don’t want, dont want, do not want, don’t message, do not message, don’t contact, do not contact, don’t write, don’t text, not interested, turn off, switch off, go away, annoy, bother, mute, fewer, stoo, sotp, remove, rather not, leave me, never write, never send, never signed up, didn’t ask for, don’t ever, disturb, consent, deregister, marketing, newsletter
# What else this language is called, after its code, and the words around a language's name.
said-language-names = en: английски, английском
said-with-language = in, language, speak
# The words and endings around a date of birth, and the first of a month.
said-with-date = of, the, on, st, nd, rd, th, my, birthday, date of birth, dob, is, it’s, I was, born, bday, I’m, I am
said-first = first
# Other ways to say the periods after /report and /export, and the words that may stand around them.
said-today = day
said-yesterday = previous day, day before
said-week = 7 days, last 7 days, past week
said-this-week = current week
said-last-week = previous week, lastweek
said-month = 30 days, last 30 days, past month
said-this-month = current month
said-last-month = previous month, lastmonth
said-year = 365 days, 12 months, last 12 months, past year
said-this-year = current year, year to date
said-last-year = previous year, lastyear
said-all = everything
said-with-period = the, for, in, at, of
said-with-month = month, year
