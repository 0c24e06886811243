# Model-written translation of ../en/staff.ftl.

what-sale = Продажа на { $amount }
what-give = Подарок: { $credits }
what-take = Списание: { $credits }
what-refund = Возврат на { $amount } по продаже { $original }
what-reverse = Отмена операции { $original }
what-redeem = Награда: { $title }
what-unredeem = Отмена операции { $original } ({ $title })
what-token = Подарочная ссылка на { $amount }
what-claim = Получение баллов по подарочной ссылке на { $amount }
what-collect = Выдача: { $title }
what-voucher = Купон: { $title }
what-with-credits = { $what }, { $credits }

receipt-head = { $icon } <b>{ $what }</b> · { $customer }
receipt-change = <b>{ $credits }</b>
receipt-change-balance = <b>{ $credits }</b> · новый баланс: { $balance }
receipt-reason = Причина: { $reason }
receipt-by = автор: { $name }
receipt-approved = одобрено: { $name }
receipt-late = ⚠️ <b>Проведено с опозданием.</b> В Leat проведена операция, похожая на { $ref }, уже после решения менеджера. Если у клиента она теперь учтена дважды или её быть не должно, отмените эту операцию.
the-customer = клиент
no-customer = клиент не указан
card-ending = карта …{ $digits }
status-queued = В очереди. Пока ничего не проведено; результат появится в этом сообщении.
status-delayed = В очереди: нет связи с Leat. Когда связь вернётся, операция будет проведена автоматически, поэтому не отправляйте её снова.
status-key = В очереди: Leat не принимает ключ бота, сообщите владельцу. Операция пройдёт после замены ключа; не отправляйте её повторно.
status-confirming = Ещё жду подтверждения от Leat. Не отправляйте снова; результат появится в этом сообщении.
status-unknown =
    Ответа от Leat нет, и я не знаю, проведена ли операция. { $similar ->
        [0] Ничего похожего в Leat я не вижу.
        [one] В Leat есть { $similar } похожая операция.
        [few] В Leat есть { $similar } похожие операции.
        [many] В Leat есть { $similar } похожих операций.
       *[other] В Leat есть { $similar } похожей операции.
    } Продолжаю искать. Менеджер может проверить в кабинете Leat и принять решение.
status-restored = Операция восстановлена из резервной копии, и я не знаю, была ли она с тех пор проведена. Похожих операций в Leat: { $similar }. Я продолжаю искать. Менеджер может проверить в панели Leat и принять решение.
status-from-a-backup = Операция не была завершена на момент резервной копии, поэтому могла быть проведена раньше.
status-held = Ждёт одобрения менеджера ({ $credits }): { $reason }. Запрос действует до { $until }.
status-failed = Ничего не проведено. { $cause }
status-undone = Отменено операцией { $ref }.
status-vouched = Подтверждения от Leat нет; { $name } сообщает, что операция проведена.
status-token-sent = Это примерно { $credits }. Ссылка придёт клиенту в личный чат, а если аккаунт ещё не привязан, дождётся привязки.
status-token-open = Это примерно { $credits }. Сейчас пришлю ссылку и её QR-код.
token-to-show =
    🎟 Даёт столько же баллов, сколько покупка на { $amount } ({ $ref }). Сработает один раз — у того, кто воспользуется первым.
    { $link }
question-again = Меньше минуты назад уже была операция с тем же клиентом и той же суммой. Провести ещё раз?
question-mirror = В истории Leat есть более поздняя операция, похожая на отмену этой и сделанная не через бота. Всё равно провести?
question-collected = Эта награда уже выдана. Всё равно вернуть баллы?
question-digital = Клиент уже получил код этой награды и мог им воспользоваться. Всё равно вернуть баллы?
question-paid-back = В истории Leat есть более поздняя операция, похожая на отмену этой награды: возможно, баллы уже возвращены. Всё равно выдать?
question-unusual = Это намного больше обычной продажи в этом магазине (около { $usual }). Сумма верна?
question-part = В причине указано { $text }, но будет отменена вся продажа. Для частичного возврата есть /refund. Отменить всё?
question-address = Участника с таким адресом нет, и он похож на опечатку в { $text }. Создать ссылку для адреса, как он введён?
held-large = превышен лимит на одну операцию
held-daily = будет превышен дневной лимит сотрудника
held-foreign = это отмена чужой операции
held-old = это отмена давней операции
held-elsewhere = это отмена операции другого филиала, поэтому решает менеджер главной группы
held-left = тот, кто её запросил, больше не сотрудник
held-restored = операция восстановлена из резервной копии и с тех пор могла быть проведена, поэтому сначала проверьте через /lookup
ended-waiting = Время ожидания в очереди истекло: не было связи с Leat. Попробуйте снова.
ended-unanswered = Срок запроса истёк, ответа не было.
ended-withdrawn = Запрос отозван.
ended-declined = Запрос отклонён ({ $name }).
ended-dropped = Подтверждение от Leat так и не пришло, и операция сброшена ({ $name }). Если она всё же будет проведена, я сообщу.
ended-but-landed = Операция всё же проведена под номером { $ref }.
edit-stands = ✏️ Правка ничего не меняет. <b>{ $what }</b> для { $customer } ({ $ref }) остаётся в первоначальном виде. Чтобы исправить, воспользуйтесь кнопками в чеке, а затем отправьте новое сообщение.

pending-title = ⏳ <b>Незавершённые операции: { $count }</b>
pending-none = Незавершённых операций нет.
pending-decided = Принято. Результат будет в чеке { $ref }.
pending-row =
    <code>{ $ref }</code> · <b>{ $what }</b> · { $customer }
    { $state } · прошло: { $age }
state-queued = В очереди
state-asking = Ждёт ответа «да» или «нет»
state-held = Ждёт менеджера
state-sent = Отправляется
state-unknown = Результат неизвестен

counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Баланс: { $balance }
counter-no-balance = Нет связи с Leat, поэтому баланс неизвестен. Продажа встанет в очередь.
counter-shop = Магазин для операции: { $shop }
counter-prompt = <b>Введите сумму</b> продажи, например 12,50.
counter-closed = Нет открытого сканирования, поэтому ничего не проведено. Сначала отсканируйте карту клиента.
counter-ended = Это сканирование завершено; продажа по нему не проведена.
counter-other-scan = Эта сумма относится к прежнему сканированию, поэтому ничего не проведено. Сейчас открыт клиент { $customer }: введите его сумму не ответом на сообщение или снова отсканируйте прежнюю карту.
counter-desk-changed = Вы больше не проводите операции в магазине этого сканирования, поэтому ничего не проведено. Отсканируйте карту ещё раз.
counter-restored = После этого сканирования меня восстановили из резервной копии. Проверьте через /lookup в группе сотрудников, есть ли продажа; если нет, отсканируйте карту снова.
card-expired = Этот код карты устарел или заменён новым. Попросите клиента нажать «Обновить».

lookup-title = 🧑 <b>{ $customer }</b>: на балансе <b>{ $balance }</b>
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
help-staff-end = Чтобы не вводить номер операции, ответьте на сообщение с чеком. Менеджер сети может отправить /bind в другой группе или теме, чтобы закрепить её за другим магазином.
example = Пример: <code>{ $usage }</code>

id = ID этой группы: <code>{ $id }</code>.
id-to-set = ID этой группы: <code>{ $id }</code>. Чтобы сделать её группой сотрудников, укажите это число в STAFF_CHAT_ID и перезапустите бота.
bind-choose = В каком магазине проводить операции из этого чата?
bind-done = Теперь операции из этого чата проводятся в магазине «<b>{ $shop }</b>». Все участники группы считаются сотрудниками. Отключить это можно командой /unbind.
bind-main-group = Основная группа всегда проводит операции в магазине из LEAT_SHOP_UUID. Отправьте /bind в другой группе или в теме.
unbind-done = Этот чат больше не закреплён за отдельным магазином.
unbind-nothing = Этот чат не закреплён за отдельным магазином.
alert-key = 🚨 <b>Leat не принимает API-ключ бота.</b> Возможно, его срок истёк. Продажи ждут в очереди не дольше суток, а клиенты не видят свой баланс. Владельцу нужно создать новый ключ в кабинете Leat и указать его в LEAT_API_KEY.
alert-inactive = 🚨 <b>Leat сообщает, что аккаунт или его бонусная программа неактивны.</b> Ничего нельзя провести, пока владелец не включит их в кабинете Leat.
alert-no-portal = 🚨 <b>Leat не может отправлять коды на почту</b>, поэтому клиенты не могут привязать аккаунт. Владельцу нужно включить Contacts Portal в кабинете Leat.

report-title = 📊 <b>Отчёт · { $period }</b>
report-totals =
    🟩 Начислено: <b>{ $issued }</b>
    🟦 Потрачено: <b>{ $spent }</b>
    🟥 Отмены, возвраты и списания: <b>{ $reversed }</b>
report-by-employee = <b>По сотрудникам</b>
report-by-shop = <b>По магазинам</b>
report-row = { $name }: 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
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
digest-title = 🌅 <b>Сводка за день · { $day }</b>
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

span-today = сегодня
span-week = неделя
span-month = месяц
span-year = год
span-all = все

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

cell-sale = продажа
cell-give = начисление
cell-take = списание
cell-refund = возврат
cell-reverse = отмена
cell-redeem = награда получена
cell-unredeem = награда отменена
cell-token = подарочная ссылка
cell-claim = подарочная ссылка использована
cell-collect = выдача
cell-voucher = купон
cell-queued = в очереди
cell-asking = ждёт ответа
cell-held = ждёт менеджера
cell-sent = отправлена
cell-unknown = неизвестно
cell-done = проведена
cell-refused = отклонена
cell-cancelled = не проведена
cell-money = сумма покупки
