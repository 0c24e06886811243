balance = 💰 Tienes <b>{ $balance }</b>
balance-tier = ⭐ Nivel: { $tier }
balance-prepaid = 💶 Prepago: { $amount }
balance-progress =
    { $bar }
    Estás a { $missing } de conseguir <b>{ $title }</b>
balance-affordable =
    { $count ->
        [one] 🎁 Ya puedes canjear un premio.
       *[other] 🎁 Ya puedes elegir entre { $count } premios.
    }
new-balance = Nuevo saldo: <b>{ $balance }</b>
history-title = 🧾 <b>Tu historial</b> · página { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = compra de { $amount }
history-refund = Reembolso de { $amount } de una compra de { $purchase }
history-reversal = Anulación: { $what }
history-empty = Aquí todavía no hay nada.
history-cut-short = Aquí no se pueden mostrar transacciones más antiguas.
history-partial = ⚠️ Ahora no se han podido consultar algunas transacciones. Vuelve a intentarlo en un momento.
card =
    💳 <b>Muestra esto en caja</b>
    O di tu código: <code>{ $code }</code>
    Es válido hasta el { $until }. «Actualizar» te da otros { $minutes } min.
card-balance = 💰 Tienes <b>{ $balance }</b>

rewards-title = 🎁 <b>Premios</b> · tienes { $balance }
rewards-to-earn = 🎁 <b>Premios que puedes conseguir</b>
rewards-none = Ahora mismo no hay premios.
rewards-no-balance = ⚠️ Ahora no se puede consultar tu saldo, así que no puedes canjear nada. Vuelve a intentarlo en un momento.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · necesitas { $missing } más
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · agotado
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · no disponible para ti
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = ¿Lo canjeas ahora? Te quedarás con { $left }.
reward-missing =
    { $bar }
    Necesitas { $missing } más.
reward-sold-out = Este premio está agotado por ahora.
reward-barred = Este premio no está disponible para ti ahora. Puede que ya lo hayas canjeado tantas veces como se permite por cliente.
reward-gone = Ese premio ya no se ofrece. Mira /rewards.
reward-price-changed = El precio de este premio ha cambiado. Vuelve a elegirlo en /rewards.
offer-expired = Esta confirmación ha caducado y no se te ha descontado nada. Vuelve a elegir el premio en /rewards.
offer-forgotten = Esta confirmación ha caducado. En /history verás si canjeaste el premio; si no, vuelve a elegirlo en /rewards.

wallet-title = 👛 <b>Tu cartera</b>
wallet-empty = Ahora mismo no hay nada que recoger ni reclamar.
wallet-lacks-rewards = ⚠️ Ahora no se han podido consultar tus premios por recoger. Vuelve a intentarlo en un momento.
wallet-lacks-vouchers = ⚠️ Ahora no se han podido consultar tus vales. Vuelve a intentarlo en un momento.
wallet-unread = ⚠️ Ahora mismo no hay conexión con el sistema de puntos, así que aquí pueden faltar vales y premios por recoger. Vuelve a intentarlo en un momento.
wallet-item-gone = Este botón ya no funciona: esto ya no está en tu /wallet.
wallet-rewards = <b>Por recoger</b>
wallet-vouchers = <b>Vales</b>
wallet-digital = <b>Códigos digitales</b>
wallet-tokens = <b>Enlaces de regalo</b> (de un solo uso)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = hasta el { $when }
wallet-from = desde el { $when }
wallet-token = <a href="{ $link }">Gana los puntos de una compra de { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Un regalo para ti:</b> gana los mismos puntos que con una compra de { $amount }.
    Toca «Reclamar» o <a href="{ $link }">reclámalo en la web</a>. No compartas el enlace: se lo lleva quien lo reclame primero.
claim-on-portal = Si aún no lo has reclamado, <a href="{ $link }">reclámalo en la web</a>.
token-not-yours = Este regalo es de una cuenta que no está vinculada aquí.
token-own = Este enlace de regalo lo creaste tú, así que no puedes reclamarlo.
already-claimed = Ya lo reclamaste ({ $when }).
