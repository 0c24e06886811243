# Model-written translation of ../en/customer.ftl.

credits =
    { $count ->
        [one] { $shown } punto
       *[other] { $shown } puntos
    }
credits-named =
    { $count ->
       *[other] { $shown } { $name }
    }
credit-words =
    puntos: punto, puntos
    créditos: crédito, créditos
    granos: grano, granos
    estrellas: estrella, estrellas
    sellos: sello, sellos
    monedas: moneda, monedas
    millas: milla, millas
    corazones: corazón, corazones
untitled = Premio

welcome = 👋 <b>¡Hola, { $name }!</b>
welcome-shop = Cada compra en <b>{ $shop }</b> te acerca a un premio.
welcome-reward = 🎁 Para empezar: <b>{ $title }</b>, por { $price }.
welcome-signs-up = ¿Aún no eres miembro? Así también te das de alta, gratis.
welcome-privacy = Qué se guarda: /privacy
gift-waits = 🎉 <b>Tu compra de { $amount } contará</b> en cuanto entres. También puedes <a href="{ $link }">reclamarla en la web</a>.
ask-address = Escríbeme tu <b>correo electrónico</b> y te enviaré allí un código para vincular tu cuenta.
address-expected = Eso no es una dirección de correo.
not-linked = Primero vincula tu cuenta.
already-linked = Tu cuenta vinculada es { $email }. Si vinculas otra, sustituirá a esta.
code-sent = 📬 Si { $email } ya está en el programa, el código va de camino. <b>Escríbelo aquí</b> antes de que pasen 10 minutos.
code-or-join = ¿Aún no estás en el programa? Toca «Unirme» y también recibirás un código.
joined = ✨ Solo falta un paso: he pedido un código para { $email }. <b>Escríbelo aquí</b> en 10 minutos y ya estarás dentro.
code-sent-again = 📬 He pedido otro código para { $email } ({ $when }). <b>Escríbelo aquí</b> antes de que pasen 10 minutos. ¿No llega? Mira en la carpeta de spam.
code-expected = Estoy esperando el código enviado a { $email }. Escríbelo aquí o envíame otra dirección.
code-wrong =
    { $left ->
        [one] Ese código no es correcto. Te queda un intento.
       *[other] Ese código no es correcto. Te quedan { $left } intentos.
    }
code-several = Veo más de un número. Envía solo el código, por favor.
code-not-a-link = No puedo usar el enlace. Escribe el código de ese mismo correo; son unas pocas cifras o letras.
address-slip = ⚠️ Has escrito { $email }. ¿Querías decir { $meant }?
address-letters = ⚠️ { $email } tiene letras de otro alfabeto que solo parecen latinas. ¿Querías decir { $meant }, todo en letras latinas?
join-anyway = Todavía no se ha dado de alta a nadie. ¿Cuál es tu dirección?
code-expired = Ese código ha caducado. Toca «Enviar otro código».
code-locked = Demasiados códigos incorrectos. Vuelve a intentarlo dentro de una hora.
code-too-many-sends = Se han pedido demasiados códigos. Usa el último o vuelve a intentarlo dentro de una hora.
join-closed = El alta por este chat está desactivada. Pregunta en caja, por favor.
join-refused = No he podido darte de alta. Pregunta en caja, por favor.
linked = ✅ <b>Cuenta vinculada</b>: { $email }.
keyboard = 👇 Tu tarjeta, tus premios y tu saldo están siempre a un toque.
link-replaced = ⚠️ Tu cuenta de puntos se acaba de vincular a otra cuenta de Telegram, así que ya no está vinculada aquí. Si no has sido tú, cambia la contraseña de tu correo y usa /link para recuperarla.
account-gone = La tienda ya no tiene esta cuenta; puede que se haya fusionado con otra. Usa /link para volver a vincularla.
help-customer = Conmigo tienes tu cuenta de puntos siempre a mano. Usa los botones o estos comandos:
cancelled = Cancelado.
unknown-command = No conozco ese comando. Usa los botones de abajo o /help.
staff-only = Ese comando es para el personal de la tienda. Usa los botones de abajo o /help.
only-text = Solo puedo leer texto. Usa los botones de abajo o /help.
not-understood = No te he entendido. Usa los botones de abajo o /help.
asked-the-shop = ✉️ Lo he enviado con tu nombre. La respuesta de la tienda llegará aquí.
asked-too-often = Ya has enviado varios mensajes a la tienda. Espera la respuesta o vuelve a intentarlo en una hora.
shop-answers =
    💬 <b>La tienda responde:</b>
    { $text }
edit-ignored = ✏️ No tengo en cuenta las ediciones, así que nada ha cambiado. Envíalo como un mensaje nuevo.
edit-while-linking = ✏️ No tengo en cuenta las ediciones: sigo esperando el código de { $email }. Envía la dirección o el código correctos en un mensaje nuevo.
slow-down = No doy abasto con tantos mensajes y me he saltado algunos. Espera un momento y vuelve a intentarlo.
sandbox-banner = 🧪 <i>Modo de prueba: los puntos no son reales. No se envían correos; el código es { $code }.</i>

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
card =
    💳 <b>Muestra esto en caja</b>
    O di tu código: <code>{ $code }</code>
    Es válido hasta el { $until }. «Actualizar» te da otros { $minutes } min.
card-balance = 💰 Tienes <b>{ $balance }</b>

rewards-title = 🎁 <b>Premios</b> · tienes { $balance }
rewards-to-earn = 🎁 <b>Premios que puedes conseguir</b>
rewards-none = Ahora mismo no hay premios.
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

my-redeemed = ✅ Has conseguido <b>{ $title }</b> por { $credits }.
my-collection-code = Muestra este código en caja: <code>{ $code }</code>
my-digital-code = Tu código: <code>{ $code }</code>
my-expiry = Recoge tu premio antes del { $when }.
my-claimed = 🎉 Regalo reclamado: <b>{ $credits }</b>
my-delayed =
    ⏳ <b>{ $what }</b>
    Está en cola y aún no se ha registrado nada. Sigo intentándolo y actualizaré este mensaje ({ $ref }).
my-confirming =
    ⏳ <b>{ $what }</b>
    Aún lo estoy confirmando. No hace falta que lo repitas: actualizaré este mensaje ({ $ref }).
my-with-staff =
    ⏳ <b>{ $what }</b>
    No he podido confirmarlo, así que he pedido al personal que lo revise. Por favor, no lo repitas: actualizaré este mensaje ({ $ref }).
my-failed = ❌ <b>{ $what }</b>
my-undone = ↩️ <b>{ $what }</b>: la tienda ha anulado esta operación.
consent-question = ❓ { $name }, en caja, quiere darte <b>{ $title }</b> por <b>{ $price }</b> de tu saldo. ¿Es lo que has pedido?
consent-waits =
    ⏳ <b>{ $what }</b>
    Está en curso. Actualizaré este mensaje.
consent-given = ✅ <b>{ $what }</b>

wallet-title = 👛 <b>Tu cartera</b>
wallet-empty = Ahora mismo no hay nada que recoger ni reclamar.
wallet-rewards = <b>Por recoger</b>
wallet-vouchers = <b>Vales</b>
wallet-digital = <b>Códigos digitales</b>
wallet-tokens = <b>Enlaces de regalo</b> (de un solo uso)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = hasta el { $when }
wallet-token = <a href="{ $link }">Gana los puntos de una compra de { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Un regalo para ti:</b> gana los mismos puntos que con una compra de { $amount }.
    Toca «Reclamar» o <a href="{ $link }">reclámalo en la web</a>. No compartas el enlace: se lo lleva quien lo reclame primero.
claim-on-portal = Si aún no lo has reclamado, <a href="{ $link }">reclámalo en la web</a>.
token-not-yours = Este regalo es de una cuenta que no está vinculada aquí.
token-own = Este enlace de regalo lo creaste tú, así que no puedes reclamarlo.
already-claimed = Ya lo reclamaste ({ $when }).

notice-sale = 🛍 <b>{ $credits }</b> por tu compra de { $amount }.
notice-give = 🎉 <b>{ $credits }</b> de parte de la tienda.
notice-take = ✏️ <b>{ $credits }</b>: la tienda ha corregido tu saldo.
notice-refund = ↩️ <b>{ $credits }</b> por el reembolso de { $amount } de una compra.
notice-reverse = ↩️ <b>{ $credits }</b>: la tienda ha anulado una transacción anterior.
notice-unredeem = ↩️ <b>{ $credits }</b>: se ha anulado tu premio { $title }.
notice-spend = 🎁 <b>{ $credits }</b> por <b>{ $title }</b> en caja. ¡Que lo disfrutes!
notice-collect = 🎁 Premio entregado: <b>{ $title }</b>. ¡Que lo disfrutes!
notice-voucher = 🎟 Se ha usado tu vale <b>{ $title }</b>.
activity = 🔔 <b>{ $credits }</b>
activity-at = 🔔 <b>{ $credits }</b> · { $about }
activity-many = 🔔 <b>{ $credits }</b> en total, de { $count } movimientos. Mira /history.
within-reach = 🎁 ¡Ya puedes conseguir <b>{ $title }</b>!

settings-title = ⚙️ <b>Ajustes</b>
settings-email = Cuenta vinculada: { $email }
settings-notices = Los avisos están activados: te escribo cuando cambia tu saldo.
settings-muted = Los avisos están silenciados. Seguirás recibiendo tus comprobantes y regalos.
language-choose = ¿En qué idioma te escribo?
language-set = Te escribiré en español.
privacy =
    🔒 <b>Qué se guarda</b>
    La tienda guarda tu correo electrónico, tu saldo y tu historial en Leat, su sistema de fidelización.
    Este bot guarda tu ID, nombre de usuario e idioma de Telegram, la dirección que vinculas y cómo te uniste. Lleva un registro de lo que se ha hecho a través de él, y de tus compras y premios de los últimos 13 meses. Guarda tu respuesta sobre las novedades y en qué campañas estuviste.
    El personal ve tu saldo, tus movimientos y una parte de tu dirección. Ve tu nombre cuando escanea tu tarjeta o le escribes.

    /mydata te envía una copia. /unlink quita la vinculación y puede borrar tus datos de aquí.
privacy-policy = <a href="{ $link }">La política de privacidad de la tienda</a>
mydata = Esto es lo que el bot guarda sobre ti. Tu saldo y tu historial completo los guarda la tienda, en Leat.
unlink-confirm =
    ¿Desvincular { $email }? Tu saldo se conserva en la tienda y puedes volver a vincular la cuenta cuando quieras.

    Si además borras tus datos, tu identidad de Telegram y tu correo se eliminan de los registros de este bot; solo quedan las cifras.
unlink-not-linked = Aquí no hay ninguna cuenta vinculada.
unlinked = Tu cuenta se ha desvinculado.
erased = Tus datos se han borrado y aquí no hay ninguna cuenta vinculada. Envía /start para empezar de nuevo.
erase-later = Aún se está confirmando una operación de tu cuenta. Vuelve a intentarlo cuando termine.

## The printed poster. No markup.

poster-headline = Cada visita te acerca a un premio
poster-reward = { $title } por { $price }
poster-no-reward = Suma con cada compra
poster-scan = Escanea y únete
poster-how = Es gratis. Solo necesitas Telegram y un correo electrónico.
