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
keyboard = 👇 Tu tarjeta, tus premios y tu saldo están siempre a un toque.
help-customer = Conmigo tienes tu cuenta de puntos siempre a mano. Usa los botones o estos comandos:
cancelled = Cancelado.
unknown-command = No conozco ese comando. Usa los botones de abajo o /help.
staff-only = Ese comando es para el personal de la tienda. Usa los botones de abajo o /help.
only-text = Solo puedo leer texto y no puedo enviar eso a la tienda. Usa los botones de abajo o /help.
not-understood = No te he entendido. Usa los botones de abajo o /help.
edit-ignored = ✏️ No tengo en cuenta las ediciones, así que nada ha cambiado. Envíalo como un mensaje nuevo.
slow-down = No doy abasto con tantos mensajes y me he saltado algunos. Espera un momento y vuelve a intentarlo.
sandbox-banner = 🧪 <i>Modo de prueba: los puntos no son reales. No se envían correos; el código es { $code }.</i>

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
    Este bot guarda tu ID, nombre de usuario e idioma de Telegram, las direcciones que vinculas y cómo te uniste. Lleva un registro de lo que se ha hecho a través de él, y de tus compras y premios de los últimos 13 meses. Guarda tu respuesta sobre las novedades y en qué campañas estuviste.
    El personal ve tu saldo, tus movimientos y una parte de tu dirección. Ve tu nombre cuando escanea tu tarjeta o le escribes.

    /mydata te envía una copia. /unlink quita la vinculación y puede borrar tus datos de aquí.
privacy-names = En esta tienda el personal puede buscarte por nombre o teléfono, así que el bot también guarda tu nombre y una forma ilegible de tu número.
privacy-policy = <a href="{ $link }">La política de privacidad de la tienda</a>
mydata = Esto es lo que el bot guarda sobre ti. Tu saldo y tu historial completo los guarda la tienda, en Leat.
unlink-confirm =
    ¿Desvincular { $email }? Tu saldo se conserva en la tienda y puedes volver a vincular la cuenta cuando quieras.

    Si además borras tus datos, tu identidad de Telegram y tu correo se eliminan de los registros de este bot; solo quedan las cifras.
unlink-not-linked = Aquí no hay ninguna cuenta vinculada.
unlinked = Tu cuenta se ha desvinculado.
erased = Tus datos se han borrado y aquí no hay ninguna cuenta vinculada. Envía /start para empezar de nuevo.
erased-staff-record = Lo que hiciste como parte del personal permanece en los registros de la tienda, con tu nombre y tu ID de Telegram.
erase-later = Aún se está confirmando una operación de tu cuenta. Vuelve a intentarlo cuando termine.
keyboard-without-rewards = 👇 Tu tarjeta y tu saldo están siempre a un toque.
help-write = Para escribir a la tienda, escribe aquí tu mensaje. Puedes añadir una foto.
language-unknown = No hablo «{ $name }».
unlink-stale = Este botón ya no funciona: desde entonces has vinculado una cuenta. No ha cambiado nada. Para desvincular o borrar, envía /unlink.
birthday-none = La tienda no guarda fechas de nacimiento.
button-invite = 💌 Invitar a un amigo
button-privacy = 🔒 Privacidad
button-other-address = 🔗 Otro correo
