## What customers say in their own words. Commas part the phrases. Capitals, accents and signs do not count.

# Answers to the question about news.
said-yes = oui, ouais, volontiers, bien sûr, avec plaisir, je veux bien, pourquoi pas
said-no = non, pas maintenant, pas intéressé, pas intéressée
# These are a yes only with no other word beside them.
said-okay = d’accord
# These words may stand beside any of the phrases.
said-politely = s’il vous plaît, s’il te plaît, svp, stp, merci, merci beaucoup, veuillez
# These turn news off, like words-stop, when the rest of the message is from said-with-stop.
said-stop = arrête, arrêtez, arrêter, stoppez, désabonnez, désabonne, désabonnement, désinscrivez, désinscris, désinscription, ça suffit, laissez-moi tranquille, ne m’envoyez plus, ne m’écrivez plus, je ne veux plus de messages, ne me contactez plus, pas de newsletter
said-with-stop = je, veux, voudrais, souhaite, me, moi, m’envoyer, m’écrire, de, des, les, ces, vos, la, ça, tout, et, rien, messages, nouvelles, offres, pub, publicité
# A message in which a word begins like one of these gets the Stop button first.
said-like-stop = désabonn, désinscri, arrêt, cessez, résili, plus de, veux plus, souhaite plus, plus recevoir, envoyez plus, envoie plus, pas de pub, assez, trop de, marre, retirez, supprimez, désactiv, veux pas, plus d’offres, enlevez-moi, ne plus, plus jamais, la paix, publicité, consentement
# What else this language is called, after its code, and the words around a language's name.
said-language-names = fr: французски, французском
said-with-language = en, langue
# The words and endings around a date of birth, and the first of a month.
said-with-date = le, er, ème, mon, ma, anniversaire, date de naissance, est, c’est, je suis, né, née, anniv
said-first = premier
# Other ways to say the periods after /report and /export, and the words that may stand around them.
said-today = aujourd’hui, aujourdhui
said-yesterday = la veille
said-week = 7 jours, 7 derniers jours
said-this-week = semaine en cours
said-last-week = semaine passée, semaine précédente, dernière semaine
said-month = 30 jours, 30 derniers jours
said-this-month = ce mois-ci, mois en cours
said-last-month = mois passé, mois précédent, dernier mois
said-year = an, 365 jours, 12 mois, 12 derniers mois
said-this-year = année en cours
said-last-year = année passée, année précédente, an dernier, an passé
said-all = tous
said-with-period = le, la, l, de, du, d, pour, en, à, chez, les, au
said-with-month = mois, année, an
