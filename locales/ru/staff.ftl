enrol-done = ✅ { $customer } теперь участник. Баланс можно узнать у @{ $bot }.
enrol-known = { $customer } уже участник. Баланс можно узнать у @{ $bot }.
enrol-unsure = Leat не ответил, и я не знаю, добавлен ли участник. Отправьте ещё раз — это безопасно.
enrol-closed = Добавление участников выключено. Менеджер может включить его в /setup.
enrol-left-over = «{ $text }» не похоже ни на номер карты, ни на имя, поэтому ничего не сделано. Укажите сначала адрес, затем карту, затем имя.

lookup-title = 🧑 <b>{ $customer }</b>: на балансе <b>{ $balance }</b>
lookup-no-balance = 🧑 <b>{ $customer }</b> · баланс сейчас не удалось загрузить
lookup-no-history = ⚠️ Историю сейчас не удалось загрузить. Попробуйте чуть позже.
recent-title = 🧾 <b>Последние операции</b>
row-customer = { $customer }
row-undone = <i>отменена</i>
quote = За покупку на { $amount } было бы начислено: <b>{ $credits }</b>. Ничего не проведено.
units-title = <b>Единицы</b>: указывайте после числа. Число без единицы — это денежная сумма.
units-row = <code>{ $name }</code> · { $label }
newunit-done = Единица <code>{ $name }</code> ({ $label }) добавлена. Задайте для неё правило начисления в кабинете Leat.
newunit-unsure = Ответа от Leat нет. Проверьте в /units, добавилась ли единица.
help-staff = <b>Команды для сотрудников.</b> Чтобы указать клиента, введите адрес почты, номер карты, @имя_пользователя или код из его /card. Ещё быстрее — отсканировать его карту камерой телефона.
help-row = <code>{ $usage }</code> — { $does }
group-main = На кассе
group-corrections = Исправления
group-lookups = Справки
group-managers = Менеджерам
group-rare = Ещё
help-staff-end = Чтобы не вводить номер операции, ответьте на сообщение с чеком. Менеджер сети может отправить /bind в другой группе или теме, чтобы закрепить её за другим магазином.
example = Пример: <code>{ $usage }</code>

id = ID этой группы: <code>{ $id }</code>.
id-to-set = Группы сотрудников пока нет. Чтобы выбрать эту, откройте ссылку, которую бот вывел при запуске; её выводит и <code>loyalty-bot doctor</code>. Или укажите ID этой группы, <code>{ $id }</code>, в STAFF_CHAT_ID и перезапустите бота.
live =
    🎉 <b>Бот работает</b> и проводит операции в магазине «<b>{ $shop }</b>». Все в этой группе — сотрудники, а её администраторы — менеджеры.

    1. Проверьте настройки в /setup. Часовой пояс — { $timezone }, валюта — { $currency }.
    2. Распечатайте плакат из /poster, чтобы клиенты могли вступить.
    3. Попросите каждого сотрудника открыть @{ $bot } и нажать «Старт». Этот чат — его касса.
live-needs-rights = ⚠️ Сделайте меня администратором этой группы. Иначе я пропускаю команды и не знаю, кто сотрудник.
live-which-shop = Теперь это группа сотрудников. В каком магазине проводить операции? Выбирает администратор.
live-no-shops = Теперь это группа сотрудников, но в вашем аккаунте Leat нет магазина. Создайте его в панели Leat и отправьте сюда /start.
live-not-yet = Магазин ещё не выбран, поэтому ничего не проведено. Отправьте /start в группе сотрудников.
bind-choose = В каком магазине проводить операции из этого чата?
bind-search = Всего их { $count }. Для поиска отправьте /bind и часть названия.
bind-done = Теперь операции из этого чата проводятся в магазине «<b>{ $shop }</b>». Все участники группы считаются сотрудниками. Отключить это можно командой /unbind.
bind-main-group = Основная группа проводит операции в выбранном для неё магазине или в LEAT_SHOP_UUID, если он задан. Отправьте /bind в другой группе или в теме.
unbind-done = Этот чат больше не закреплён за отдельным магазином.
unbind-nothing = Этот чат не закреплён за отдельным магазином.
poster-caption = Распечатайте на A5 или крупнее. /report посчитает, сколько человек по нему вступило.
poster-left-out = ⚠️ Не удалось напечатать «{ $text }», поэтому этого нет на плакате. В шрифте есть только латинские, греческие и кириллические буквы.
poster-cut-short = ⚠️ «{ $text }» не помещается на плакате, поэтому текст сокращён.
poster-unread = ⚠️ Бонусная система ответила не на всё, поэтому название, цвета или награда могут отсутствовать или быть устаревшими. Проверьте перед печатью или попробуйте чуть позже.
poster-languages = Тот же плакат на другом языке:
poster-closed = ⚠️ Вступление выключено, поэтому плакат пригодится только участникам. См. /setup.
poster-name-too-long = Название плаката слишком длинное. Предел в знаках: { $most }.
poster-not-sent = Telegram не принял плакат. Попробуйте ещё раз или отправьте /poster в личном чате со мной.
alert-key = 🚨 <b>Leat не принимает API-ключ бота.</b> Возможно, его срок истёк. Продажи ждут в очереди не дольше суток, а клиенты не видят свой баланс. Перешлите это тому, кто установил бота: нужно создать новый ключ в кабинете Leat и указать его в LEAT_API_KEY.
alert-inactive = 🚨 <b>Leat сообщает, что аккаунт или его бонусная программа неактивны.</b> Ничего нельзя провести, пока владелец не включит их в кабинете Leat.
alert-no-portal = 🚨 <b>Leat не может отправлять коды на почту</b>, поэтому клиенты не могут привязать аккаунт. Владельцу нужно включить Contacts Portal в кабинете Leat.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Настройки магазина</b>. Нажмите, чтобы изменить.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Выберите значение или введите своё: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } меняет настройку «<b>{ $option }</b>»: было { $old }, стало <b>{ $new }</b>.
setup-confirmed = ⚙️ { $name }: настройка <b>{ $option }</b> подтверждена, остаётся <b>{ $new }</b>.
setup-unknown = Такой настройки нет. Варианты: { $choices }.
setup-invalid = «{ $text }» не подходит для этой настройки, ничего не изменилось. Подходящие значения есть на кнопках в /setup.
setup-no-zone = Часовой пояс «{ $text }» не найден, поэтому ничего не изменилось. Укажите страну или её столицу либо выберите кнопкой в /setup.
setup-several = «{ $text }» можно понять по-разному, поэтому ничего не изменилось. Выберите нужное: { $choices }.
value-on = Вкл.
value-off = Выкл.
value-as-in-leat = как в Leat
option-timezone = Часовой пояс
about-timezone = Определяет время в квитанциях и начало дня для отчётов и лимитов.
option-currency = Валюта
about-currency = В ней читаются и показываются суммы, в том числе прежние. Пересчёта нет.
option-language = Язык
about-language = Для групп сотрудников и для клиентов, чьего языка я не знаю.
option-word = Название баллов
about-word = Так я называю баллы для клиентов и сотрудников. На страницах и в письмах Leat слово не меняется.
option-joining = Вступление
about-joining = Могут ли клиенты вступать через чат, а сотрудники — добавлять участников.
option-receipts = Квитанции кассы в группе
about-receipts = Получает ли группа беззвучную копию того, что сотрудники проводят в личных чатах. То, где нужен менеджер, приходит всегда и со звуком.
button-serving = 🪪 Обслужить каждого
setup-serving = 🪪 <b>Обслужить каждого.</b> Каждая настройка помогает большему числу клиентов, но несёт риск. Нажмите, чтобы изменить.
option-names = Поиск по имени или телефону
about-names = Сотрудники могут найти участника по имени или номеру телефона. Риск: я буду хранить имена участников, их сможет искать любой сотрудник, а в спешке можно выбрать тёзку.
option-cards = Пластиковой карты достаточно
about-cards = Тот, кто покажет активную пластиковую карту, получит награду с её баланса без менеджера. Риск: нашедший карту или знающий её номер сможет тратить баланс, пока карта не заблокирована.
option-onetap = Вступление без почты
about-onetap = Пока вступление включено, клиенты вступают одним нажатием, без почты. Риск: им нельзя отправить письмо, с потерей аккаунта Telegram они теряют баланс, и каждый учитывается в вашем тарифе Leat.
option-approval = Одобрение свыше
about-approval = Операция сотрудника на большее число баллов ждёт менеджера.
option-daily = Дневной лимит
about-daily = Сколько баллов один сотрудник может начислить за день без менеджера.
option-undo = Минут на отмену
about-undo = Столько времени сотрудник может отменить свою операцию без менеджера.
option-most = Наибольшая сумма
about-most = Продажа на большую сумму отклоняется как опечатка, кто бы её ни отправил.

report-title = 📊 <b>Отчёт · { $period }</b>
report-against = В скобках: { $period }.
report-so-far = На данный момент. В скобках: { $period }, до того же момента.
report-beside = { $name }: <b>{ $now }</b> { $trend } ({ $before })
report-sales = Продажи участникам
report-turnover = Выручка
report-without-amount = Продаж без суммы, не вошедших в выручку: { $count }
report-unclear = Не учтены как продажи, потому что Leat не сообщает источник баллов: { $count }
report-without-member = Продаж, где участник неизвестен: { $count }
report-buyers = Участников с покупками
report-new = – новых
report-returning = – вернувшихся
report-unknown = – неизвестно
report-incomplete = ⚠️ Продажи кассы известны мне только с { $when }, поэтому более ранние цифры могут быть занижены.
report-no-till = ⚠️ Я ещё не смог прочитать историю в Leat, поэтому продаж кассы здесь нет.
report-behind = ⚠️ Данные кассы известны до { $when }. С тех пор мне не удаётся прочитать Leat, поэтому более поздних покупок здесь нет.
report-reading = ⏳ Я ещё читаю участников и их историю в Leat, поэтому цифры могут измениться. Прежде всего, новых может оказаться меньше.
report-corrected = ↩️ Исправления за прошлые дни: <b>{ $credits }</b>
report-corrected-sales = ↩️ Исправления за прошлые дни: <b>{ $credits }</b> и { $turnover } выручки
report-which-shop = Отчёт по какому магазину?
report-no-such-shop = Магазина «{ $text }» я не знаю. После периода можно назвать один из этих: { $choices }.
report-several-shops = «{ $text }» подходит к нескольким магазинам: { $choices }. Напишите название полнее или выберите кнопкой под отчётом.
report-shops-unread = Сейчас я не могу прочитать названия магазинов в Leat. Отчёт по всем магазинам работает.
report-members =
    👥 <b>Участники сейчас, по всем магазинам</b>
    Всего: <b>{ $members }</b>
    Привязали Telegram: <b>{ $linked }</b>
    Согласились на новости: <b>{ $agreed }</b>
report-return = <b>Вернулись за 30 · 60 · 90 дней после первой покупки</b>
report-return-row = { $month }, из { $count }: { $shares }
report-return-open = <i>* Пока что: не у всех прошло столько времени.</i>
report-listed = <i>Полный список участников в Leat прочитан: { $when }. С тех пор я слежу за операциями.</i>
report-no-list = ⚠️ Leat не отдаёт мне список участников, поэтому я не могу сказать, сколько их и что у них на счетах.
report-missed = ⚠️ Участники, которых Leat считает, но не показал, и которых здесь нет: { $count }
report-outstanding = 💰 Сейчас на счетах участников, по всем магазинам: <b>{ $credits }</b>
report-worth =
    По себестоимости это около <b>{ $worth }</b>, если потратят всё.
    <i>Метод: себестоимость каждой награды в Leat делится на её цену в баллах, и берётся среднее. Выходит { $hundred } за 100. Наград с себестоимостью: { $count } из { $most }.</i>
report-no-worth = Сколько это стоит, неизвестно: ни у одной награды нет себестоимости. Её можно указать в панели Leat.
report-worth-unread = ⚠️ Сейчас мне не удалось прочитать себестоимость в Leat, поэтому я не могу назвать сумму.
report-no-balance = ⚠️ Балансов, которые я ещё не прочитал и не учёл: { $count }
report-staff-title = 🏪 <b>Магазины и сотрудники · { $period }</b>
report-legend = 🟩 начислено 🟦 потрачено 🟥 отменено
report-nothing = Мне не известно ни одной операции за этот период.
report-joined-elsewhere = Вступившие, которые не относятся ни к магазину, ни к сотруднику, например по плакату: { $count }
report-joins = <b>Как вступили</b>
source-chat = Через чат
source-counter = На кассе
source-token = По подарочной ссылке
source-friend = По приглашению друга
source-poster = По плакату
source-named-poster = По плакату «{ $name }»
report-rewards = <b>Популярные награды</b>
report-totals =
    🟩 Начислено: <b>{ $issued }</b>
    🟦 Потрачено: <b>{ $spent }</b>
    🟥 Отмены, возвраты и списания: <b>{ $reversed }</b>
report-by-employee = <b>По сотрудникам</b>
report-by-shop = <b>По магазинам</b>
report-row = { $name }: 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
report-row-trade = ↳ Продаж: { $count } · <b>{ $turnover }</b> · Записано: { $added }
report-customers = Клиенты в чате
report-outside = Касса и портал
report-tokens = <b>Созданные подарочные ссылки</b> (учитываются выше после получения баллов)
report-token-row = { $name }: { $count } · примерно { $credits }
report-flags = <b>Стоит проверить</b>
report-flag =
    { $count ->
        [one] 🚩 { $name }: { $count } начисление клиенту { $customer } ({ $credits })
        [few] 🚩 { $name }: { $count } начисления клиенту { $customer } ({ $credits })
        [many] 🚩 { $name }: { $count } начислений клиенту { $customer } ({ $credits })
       *[other] 🚩 { $name }: { $count } начисления клиенту { $customer } ({ $credits })
    }
report-open = ⏳ Незавершённые операции: { $count } ({ $refs }). См. /pending.
report-more-flags = … и ещё { $count }. Полный список даёт /export.
report-more-in-private = Часть отчёта — только для менеджеров, а написать вам я пока не могу. Откройте @{ $bot } и отправьте там /report.
digest-title = 🌅 <b>Сводка за день · { $day }</b>
digest-trade =
    Продажи участникам: <b>{ $sales }</b>
    Выручка: <b>{ $turnover }</b>
    Посетителей: <b>{ $visitors }</b>
digest-unchecked = ⚠️ История в Leat слишком длинная, чтобы её прочитать, поэтому этот день не сверен.
digest-agrees = ✅ Журнал и история Leat совпадают. Сверено операций: { $count }.
digest-differences =
    { $count ->
        [one] ⚠️ { $count } расхождение между журналом и историей Leat:
        [few] ⚠️ { $count } расхождения между журналом и историей Leat:
        [many] ⚠️ { $count } расхождений между журналом и историей Leat:
       *[other] ⚠️ { $count } расхождения между журналом и историей Leat:
    }
digest-missing = <code>{ $ref }</code>: в журнале { $ours }, а в истории Leat этой операции нет.
digest-differs = <code>{ $ref }</code>: в журнале { $ours }, а в Leat { $theirs }.
digest-extra = <code>{ $ref }</code>: в Leat есть ещё одна операция с этим номером ({ $theirs }), которой нет в журнале.
digest-unsettled = <code>{ $ref }</code>: результат всё ещё неизвестен. См. /pending.
export-caption = Журнал операций с { $first } по { $last } — в нём есть адреса клиентов, не передавайте его посторонним.
export-sent = Я отправил выгрузку в личный чат, получатель: { $name }. Операций: { $count }.
export-start-first = Я пока не могу вам написать. Откройте @{ $bot }, нажмите «Запустить» (Start), а затем снова отправьте здесь /export.

## The report's chart. No markup.

chart-title = Отчёт · { $period }
chart-turnover = Выручка: { $amount }
chart-credits = Баллы
chart-issued = Начислено
chart-spent = Потрачено
chart-reversed = Отмены
chart-left-out = ⚠️ В шрифте графика нет «{ $text }», поэтому на нём этого не будет.

span-today = сегодня
span-yesterday = вчера
span-week = неделя
span-this-week = эта неделя
span-last-week = прошлая неделя
span-month = месяц
span-this-month = этот месяц
span-last-month = прошлый месяц
span-year = год
span-this-year = этот год
span-last-year = прошлый год
span-all = все
span-a-month = или название месяца

column-time = Время
column-reference = Номер операции
column-kind = Тип
column-state = Статус
column-credits = Движение баллов
column-amount = Сумма
column-unit = Единица
column-customer = Клиент
column-contact = Контакт в Leat
column-employee = Сотрудник
column-employee-id = ID в Telegram
column-approver = Кем одобрено
column-reason = Причина
column-reward = Награда
column-original = Исходная операция
column-shop = Магазин
column-transaction = Операция в Leat
column-problem = Проблема
column-turnover = Выручка

cell-sale = продажа
cell-give = начисление
cell-take = списание
cell-refund = возврат
cell-reverse = отмена
cell-redeem = награда получена
cell-spend = награда на кассе
cell-unredeem = награда отменена
cell-token = подарочная ссылка
cell-claim = подарочная ссылка использована
cell-collect = выдача
cell-voucher = купон
cell-issue = выдача купона
cell-queued = в очереди
cell-asking = ждёт ответа
cell-held = ждёт менеджера
cell-sent = отправлена
cell-unknown = неизвестно
cell-done = проведена
cell-refused = отклонена
cell-cancelled = не проведена
cell-money = сумма покупки

## The printed poster. No markup.

poster-headline = Каждый визит приближает награду
poster-reward = { $title } — { $price }
poster-no-reward = Копите с каждой покупки
poster-scan = Сканируйте и вступайте
poster-how = Это бесплатно. Нужны только Telegram и адрес почты.
