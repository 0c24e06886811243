balance = 💰 У вас <b>{ $balance }</b>
balance-tier = ⭐ Уровень: { $tier }
balance-prepaid = 💶 Предоплата: { $amount }
balance-progress =
    { $bar }
    До награды «<b>{ $title }</b>» ещё { $missing }
balance-affordable =
    { $count ->
        [one] 🎁 Вам уже доступна { $count } награда.
        [few] 🎁 Вам уже доступны { $count } награды на выбор.
        [many] 🎁 Вам уже доступно { $count } наград на выбор.
       *[other] 🎁 Вам уже доступно { $count } награды на выбор.
    }
new-balance = Новый баланс: <b>{ $balance }</b>
history-title = 🧾 <b>Ваша история</b> · стр. { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = покупка на { $amount }
history-refund = Возврат на { $amount } по покупке на { $purchase }
history-reversal = Отмена: { $what }
history-empty = Здесь пока пусто.
history-cut-short = Более ранние операции здесь показать нельзя.
history-partial = ⚠️ Часть операций сейчас не удалось загрузить. Попробуйте чуть позже.
card =
    💳 <b>Покажите на кассе</b>
    Или назовите код: <code>{ $code }</code>
    Он действует до { $until }. Кнопка «Обновить» даст ещё { $minutes } мин.
card-balance = 💰 У вас <b>{ $balance }</b>

rewards-title = 🎁 <b>Награды</b> · у вас { $balance }
rewards-to-earn = 🎁 <b>Награды, на которые можно накопить</b>
rewards-none = Сейчас наград нет.
rewards-no-balance = ⚠️ Баланс сейчас недоступен, поэтому получить награду пока нельзя. Попробуйте чуть позже.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · до награды ещё { $missing }
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · нет в наличии
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · вам недоступна
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = Обменять сейчас? У вас останется { $left }.
reward-missing =
    { $bar }
    До награды ещё { $missing }.
reward-sold-out = Этой награды пока нет в наличии.
reward-barred = Эта награда вам сейчас недоступна. Возможно, вы уже получили её столько раз, сколько разрешено одному клиенту.
reward-gone = Эта награда больше не предлагается. См. /rewards.
reward-price-changed = Цена этой награды изменилась. Выберите её заново в /rewards.
offer-expired = Время на подтверждение истекло, ничего не списано. Выберите награду заново в /rewards.
offer-forgotten = Срок подтверждения истёк. В /history видно, получена ли награда; если нет, выберите её снова в /rewards.

wallet-title = 👛 <b>Ваш кошелёк</b>
wallet-empty = Сейчас нет ни наград к выдаче, ни подарков.
wallet-lacks-rewards = ⚠️ Награды, которые можно забрать, сейчас не удалось загрузить. Попробуйте чуть позже.
wallet-lacks-vouchers = ⚠️ Ваши купоны сейчас не удалось загрузить. Попробуйте чуть позже.
wallet-unread = ⚠️ Сейчас нет связи с бонусной системой, поэтому здесь могут быть не все купоны и награды. Попробуйте чуть позже.
wallet-item-gone = Эта кнопка больше не работает: этого уже нет в вашем /wallet.
wallet-rewards = <b>Можно забрать</b>
wallet-vouchers = <b>Купоны</b>
wallet-digital = <b>Электронные коды</b>
wallet-tokens = <b>Подарочные ссылки</b> (каждая действует один раз)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = до { $when }
wallet-from = с { $when }
wallet-token = <a href="{ $link }">Баллы как за покупку на { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Вам подарок:</b> столько же баллов, сколько за покупку на { $amount }.
    Нажмите «Получить» или <a href="{ $link }">получите их на сайте</a>. Никому не передавайте ссылку: баллы достанутся тому, кто воспользуется ею первым.
claim-on-portal = Если вы ещё не получали этот подарок, <a href="{ $link }">получите его на сайте</a>.
token-not-yours = Этот подарок предназначен для аккаунта, который здесь не привязан.
token-own = Эту подарочную ссылку создали вы, поэтому получить по ней баллы вы не можете.
already-claimed = Вы уже получили этот подарок ({ $when }).
