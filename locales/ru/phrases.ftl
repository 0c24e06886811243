## What customers say in their own words. Commas part the phrases. Capitals, accents and signs do not count.

# Answers to the question about news.
said-yes = да, ага, давай, давайте, конечно, хочу, согласен, согласна, присылайте
said-no = нет, не надо, не хочу, не нужно, не сейчас
# These are a yes only with no other word beside them.
said-okay = хорошо, ладно, ок, окей
# These words may stand beside any of the phrases.
said-politely = пожалуйста, пожалуй, спасибо, прошу
# These turn news off, like words-stop, when the rest of the message is from said-with-stop.
said-stop = хватит, прекрати, прекратите, перестань, перестаньте, остановить, остановите, отпиши, отпишите, отписка, не пишите, не пиши, не присылайте, не присылай, отключить рассылку, отключите рассылку, отменить подписку, отказаться от рассылки, отстаньте, отстань, не присылать, без рекламы
said-with-stop = я, хочу, меня, мне, от, это, больше, уже, и, ничего, писать, слать, присылать, сообщения, сообщений, рассылку, рассылки, новости, новостей, рекламу, спам
# A message in which a word begins like one of these gets the Stop button first.
said-like-stop = отпис, отпиш, останов, прекрат, переста, рассылк, подписк, спам, не хочу, не надо, не нужн, не шли, не отправля, не беспоко, больше не, надоел, достал, отключ, удалите меня, уберите, отвал, отказыва, исключите, убери, реклам
# What else this language is called, after its code, and the words around a language's name.
said-language-names = ru: русски, русском
said-with-language = на, по, язык, языке
# The words and endings around a date of birth, and the first of a month.
said-with-date = г, год, года, го, ого, е, ое, мой, моя, день рождения, дата рождения, я, родился, родилась, у меня, др, р
said-first = первое, первого
# Other ways to say the periods after /report and /export, and the words that may stand around them.
said-today = день
said-yesterday = вчерашний день
said-week = неделю, 7 дней, последние 7 дней, последняя неделя, последнюю неделю
said-this-week = эту неделю, этой неделе, текущая неделя, текущую неделю
said-last-week = прошлую неделю, прошлой неделе, предыдущая неделя, предыдущую неделю
said-month = 30 дней, последние 30 дней, последний месяц
said-this-month = этом месяце, текущий месяц
said-last-month = прошлом месяце, предыдущий месяц
said-year = 365 дней, 12 месяцев, последний год
said-this-year = этом году, текущий год
said-last-year = прошлом году, предыдущий год
said-all = всё время
said-with-period = за, в, на, по, для
said-with-month = месяц, месяце, год, года, году, г
