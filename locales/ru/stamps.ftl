unit-words =
    stamp: штамп, штампа, штампов; штампы, штампик, штампика, штампиков, печать, печати, печатей
    visit: визит, визита, визитов; визиты, посещение, посещения, посещений
    coffee: кофе
    drink: напиток, напитка, напитков; напитки
    cup: стакан, стакана, стаканов; стаканы, чашка, чашки, чашек
    km: км; километр, километра, километров, километры
    kg: кг; килограмм, килограмма, килограммов
    litre: л; литр, литра, литров, литры
stamp-filled = 🟤
stamp-empty = ⚪
stamp-reward = 🎁
stamps-full =
    { $count ->
        [1] 🎉 Карта заполнена! Хватает на награду «<b>{ $title }</b>».
       *[other] 🎉 Заполненных карт: { $count }! Каждой хватает на награду «<b>{ $title }</b>».
    }
stamps-enough = 🎉 Уже хватает на награду «<b>{ $title }</b>».
stamps-to-go = Ещё { $missing } до награды «<b>{ $title }</b>»
stamps-to-the-next = На новой карте: ещё { $missing } до награды «<b>{ $title }</b>»
notice-stamps = 🛍 <b>{ $credits }</b>. Спасибо, что зашли!
counter-full = 🎉 <b>Карта заполнена:</b> «<b>{ $title }</b>» за { $price }.
counter-tap = <b>Выберите количество.</b>
button-more = Ещё…
app-money = Сумма
app-whole = Здесь считаются только целые числа. Это цена?
count-expired = Время вышло, ничего не проведено. Отправьте /sale ещё раз.
count-not-yours = Этого клиента обслуживает коллега. Отправьте /sale сами.
count-not-money = Это денежная сумма, а здесь деньги не учитываются. Введите количество, например 1.
count-not-credits = «{ $text }» — это начисление, а не покупка. Введите только количество, например 1, или используйте /give.
count-units-unread = Leat ещё не передал список единиц, поэтому я не понимаю «{ $text }». Введите только число.
count-cancelled = Закрыто без продажи. Всё, на что есть отдельный чек, остаётся в силе.
counter-unit-changed = После этого сканирования магазин считает другое, поэтому ничего не проведено. Отсканируйте карту ещё раз.
full-card-taken = Эта кнопка уже нажата: см. чек { $ref }. Больше ничего не списано. Для другой заполненной карты отсканируйте снова.
question-price = Похоже на цену, но здесь число — не деньги. Пока ничего не проведено. Что вы имели в виду?
button-paper = 📇 Бумажная карта
paper-question = <b>Сколько штампов на бумажной карте?</b> Заберите карту или перечеркните её.
paper-limit = Если больше { $count }, нужен менеджер.
paper-again = ⚠️ Возможно, этому клиенту уже переносили бумажную карту.
paper-again-held = ⚠️ Возможно, этому клиенту уже переносили бумажную карту. Для ещё одной нужен менеджер.
paper-or-type = Нажмите на число или введите его.
paper-still-open = Ничего не проведено. Следующее число относится к бумажной карте, если не отменить этот вопрос.
what-paper = Бумажная карта: { $credits }
notice-paper = 📇 <b>{ $credits }</b> с вашей бумажной карты.
held-paper-large = это больше, чем помещается на одну карту
held-paper-again = возможно, это не первая бумажная карта этого клиента
cell-paper = бумажная карта
report-carried = 📇 С бумажных карт, отдельно от начисленных: <b>{ $credits }</b>
chart-visits = Визиты: { $amount }
unit-question =
    ❓ <b>За что копят ваши клиенты?</b>
    Ваш аккаунт Leat может считать не только деньги. Если выбрать единицу, сотрудники нажимают +1, как на карте со штампами, и не вводят цену. Выбирает администратор; изменить можно в /setup.
option-unit = Что считаем
about-unit = Что означает число без единицы. Если это не деньги, после сканирования появляются +1, +2 и +3, а клиенты видят карту со штампами. Размер начисления задаётся в панели Leat.
value-money = Деньги
setup-derived = <i>{ $option }: цена самой дешёвой награды ({ $title }, { $price }) × { $count }, пока вы не зададите своё значение.</i>
setup-derived-unread = <i>{ $option } зависит от самой дешёвой награды и остаётся низким, пока я не получу награды из Leat.</i>
welcome-shop-in-units = Каждый визит в «<b>{ $shop }</b>» приближает награду.
welcome-reward-in-units = 🎁 Соберите { $price } и получите награду «<b>{ $title }</b>».
poster-reward-in-units = Соберите { $price }: { $title }
poster-no-reward-in-units = Копите с каждым визитом
notice-sale-in-units = 🛍 <b>{ $credits }</b> за { $amount }.
notice-refund-in-units = ↩️ <b>{ $credits }</b>: магазин отменил { $amount }.
history-purchase-in-units = { $amount }
history-refund-in-units = Отменено: { $amount } (было: { $purchase })
gift-waits-in-units = 🎉 <b>Я засчитаю вам { $amount }</b>, как только вы войдёте. Это можно также <a href="{ $link }">получить на сайте</a>.
gift-counted-in-units = 🛍 Засчитано: { $amount }.
gift-unpaid-in-units = ⚠️ Не получилось засчитать { $amount }. { $why }
button-claim-amount-in-units = 🎉 Получить: { $amount }
wallet-token-in-units = <a href="{ $link }">{ $amount }</a> · { $when }
token-for-you-in-units =
    🎉 <b>Вам подарок:</b> { $amount }.
    Нажмите «Получить» или <a href="{ $link }">получите его на сайте</a>. Никому не передавайте ссылку: она сработает у того, кто воспользуется ею первым.
token-to-show-in-units =
    🎟 Засчитывается как { $amount } ({ $ref }). Сработает один раз — у того, кто воспользуется первым.
    { $link }
what-sale-in-units = Продажа: { $amount }
what-refund-in-units = Возврат по { $original }: { $amount }
counter-prompt-in-units = <b>Выберите количество</b> или введите число.
counter-no-command-in-units = Карта уже отсканирована, команда здесь не нужна. Выберите количество или введите число.
till-home-in-units =
    🧾 <b>Этот чат — ваша касса.</b>
    Отсканируйте карту клиента камерой или введите её код. Затем нажмите +1.
    Или напишите, кому и сколько: <code>anna@example.com { $one }</code>
    Все команды — в /help.
till-address-in-units =
    Ничего не проведено. Для продажи укажите количество после адреса: <code>{ $email } 1</code>
    Для наград клиента используйте /redeem.
refund-only-the-amount-in-units = Отправьте только, сколько отменить, например 1. Чтобы указать причину, используйте /refund.
units-title-in-units = <b>Единицы</b>: указывайте после числа. Без единицы 1 — это { $one }.
staff-sale-in-units = Провести визиты или штампы; если указать только клиента, появятся кнопки
staff-token-in-units = Создать ссылку, которая засчитывается как продажа; без клиента — QR-код
invite-after-in-units =
    { $count ->
        [one] Для этого другу нужен { $count } визит.
        [few] Для этого другу нужны { $count } визита.
       *[other] Для этого другу нужно { $count } визитов.
    }
invited-prize-after-in-units =
    { $count ->
        [one] После { $count }-го визита приглашённый участник получает: <b>{ $prize }</b>.
       *[other] После { $count } визитов приглашённый участник получает: <b>{ $prize }</b>.
    }
usage-sale-in-units = /sale anna@example.com 1
usage-token-in-units = /token 1 anna@example.com
usage-quote-in-units = /quote 1
usage-refund-in-units = /refund K7M2QX 1
usage-give-in-units = /give anna@example.com 2 день рождения
usage-take-in-units = /take anna@example.com 1 начислено по ошибке
report-sales-in-units = Визиты участников
report-buyers-in-units = Участников приходило
report-without-amount-in-units = Визиты без суммы, не входящие в выручку: { $count }
report-row-trade-in-units = ↳ Визитов: { $count } · Записано: { $added }
digest-trade-in-units =
    Визиты участников: <b>{ $sales }</b>
    Посетителей: <b>{ $visitors }</b>
report-return-in-units = <b>Вернулись за 30 · 60 · 90 дней после первого визита</b>
draft-audiences-in-units =
    <b>Для кого?</b> Получат только те, кто согласился на новости.

    Новые: первый визит был за последние 30 дней, или аккаунт только что привязан.
    Постоянные: приходили хотя бы в 3 из последних 30 дней.
    Пропавшие: приходили раньше, но не в последние 30 дней.
    Близки к награде: накопили не меньше 80% её цены.
result-groups-in-units = Пришли за 14 дней: <b>{ $bought } из { $count }</b> адресатов и <b>{ $others } из { $held }</b> в контрольной группе.
result-alone-in-units = Пришли за 14 дней: <b>{ $bought } из { $count }</b>.
result-so-far-in-units = Пришли на данный момент: <b>{ $bought } из { $count }</b>.

staff-redeem-in-stamps = Обменять штампы клиента на награду
staff-give-in-stamps = Подарить штампы; причина по желанию
staff-take-in-stamps = Списать штампы, указав причину
staff-refund-in-stamps = Списать штампы при возврате части покупки
staff-report-in-stamps = Продажи, участники и штампы за день, неделю, месяц или год (для менеджеров)
credits-not-whole-in-stamps = Штампы указываются целым числом.
credits-not-money-in-stamps = Это похоже на деньги, а не на штампы. Для покупки используйте /sale. Если это причина, начните её с другого слова.
credits-ambiguous-in-stamps = «{ $text }» можно понять по-разному. Пишите штампы без точки и запятой, например { $whole }.
question-collected-in-stamps = Эта награда уже выдана. Всё равно вернуть штампы?
question-digital-in-stamps = Клиент уже получил код этой награды и мог им воспользоваться. Всё равно вернуть штампы?
question-paid-back-in-stamps = В истории Leat есть более поздняя операция, похожая на отмену этой награды: возможно, штампы уже возвращены. Всё равно выдать?
about-approval-in-stamps = Операция сотрудника на большее число штампов ждёт менеджера.
about-daily-in-stamps = Сколько штампов один сотрудник может начислить за день без менеджера.
report-unclear-in-stamps = Не учтены как продажи, потому что Leat не сообщает источник штампов: { $count }
report-worth-in-stamps =
    По себестоимости это около <b>{ $worth }</b>, если потратят всё.
    <i>Метод: себестоимость каждой награды в Leat делится на её цену в штампах, и берётся среднее. Выходит { $hundred } за 100. Наград с себестоимостью: { $count } из { $most }.</i>
chart-credits-in-stamps = Штампы
sheet-pdf-is-private-in-stamps = Коды имеют ценность, поэтому PDF приходит только в личный чат менеджера.
