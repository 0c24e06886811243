## What customers say in their own words. Commas part the phrases. Capitals, accents and signs do not count.

# Answers to the question about news.
said-yes = sí, claro, claro que sí, por supuesto, dale, acepto, me apunto, sí quiero, me gustaría
said-no = no, para, alto, ahora no, mejor no, no quiero, no me interesa
# These are a yes only with no other word beside them.
said-okay = vale, de acuerdo
# These words may stand beside any of the phrases.
said-politely = por favor, porfa, gracias, muchas gracias
# These turn news off, like words-stop, when the rest of the message is from said-with-stop.
said-stop = basta, parar, paren, parad, para ya, para por favor, por favor para, para de enviar, para de enviarme, deja de enviarme, dejen de enviarme, dejad de enviarme, dame de baja, denme de baja, dadme de baja, desuscribir, desuscribirme, cancelar suscripción, cancelar la suscripción, no más, no quiero más mensajes, déjame en paz, sáquenme de la lista, quitadme de la lista, sin publicidad
said-with-stop = quiero, ya, de, las, los, estos, y, más, mensajes, novedades, ofertas, publicidad
# A message in which a word begins like one of these gets the Stop button first.
said-like-stop = desuscri, suscripción, deja de, deje de, dejen de, dejad de, dejar de, detén, no quiero, no me envi, no me mand, no me escrib, no envi, ya no, demasiados, en paz, molest, bórrame, quítame, desactiv, elimínenme, elimíname, sácame, no deseo, no me interesa, publicidad, consentimiento
# What else this language is called, after its code, and the words around a language's name.
said-language-names = es: castellano, испански, испанском
said-with-language = en, idioma
# The words and endings around a date of birth, and the first of a month.
said-with-date = de, del, el, º, ro, mi, cumpleaños, fecha de nacimiento, es, nací, cumple
said-first = primero
# Other ways to say the periods after /report and /export, and the words that may stand around them.
said-today = día
said-yesterday = día anterior
said-week = 7 días, últimos 7 días, última semana
said-this-week = semana actual
said-last-week = pasada semana, semana anterior
said-month = 30 días, últimos 30 días, último mes
said-this-month = mes actual
said-last-month = pasado mes, mes anterior
said-year = 365 días, 12 meses, último año, últimos 12 meses
said-this-year = año actual
said-last-year = pasado año, año anterior
said-all = todos
said-with-period = el, la, los, de, del, en, para, las
said-with-month = mes, año
