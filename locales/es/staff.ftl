# Model-written translation of ../en/staff.ftl.

what-sale = Venta de { $amount }
what-give = Regalo de { $credits }
what-take = Deducción de { $credits }
what-refund = Reembolso de { $amount } de la venta { $original }
what-reverse = Anulación de { $original }
what-redeem = Premio: { $title }
what-spend = Premio en caja: { $title }
what-unredeem = Anulación de { $original } ({ $title })
what-token = Enlace de regalo por { $amount }
what-claim = Uso de un enlace de regalo por { $amount }
what-collect = Entrega: { $title }
what-voucher = Vale: { $title }
what-issue = Vale de un anuncio: { $title }
what-with-credits = { $what }, { $credits }

receipt-head = { $icon } <b>{ $what }</b> · { $customer }
receipt-change = <b>{ $credits }</b>
receipt-change-balance = <b>{ $credits }</b> · nuevo saldo: { $balance }
receipt-reason = Motivo: { $reason }
receipt-by = por { $name }
receipt-approved = aprobado por { $name }
receipt-late = ⚠️ <b>Se registró con retraso.</b> Leat registró lo que parece ser { $ref } cuando un encargado ya lo había resuelto. Si ahora el cliente lo tiene dos veces, o no debería tenerlo, anula esta operación.
the-customer = el cliente
no-customer = sin cliente indicado
card-ending = tarjeta …{ $digits }
status-queued = En cola. Aún no se ha registrado nada; este mensaje mostrará el resultado.
status-delayed = En cola: no hay conexión con Leat. Se registrará automáticamente cuando Leat vuelva, así que no lo envíes otra vez.
status-key = En cola: Leat rechaza la clave del bot, así que avisa al propietario. Se registrará cuando se renueve la clave; no lo envíes de nuevo.
status-confirming = Aún lo estoy confirmando con Leat. No lo envíes otra vez; este mensaje mostrará el resultado.
status-unknown =
    Leat no ha respondido y no sé si esto se ha registrado. { $similar ->
        [0] No veo nada parecido en Leat.
        [one] En Leat hay una transacción parecida.
       *[other] En Leat hay { $similar } transacciones parecidas.
    } Sigo buscando. Un encargado puede comprobarlo en el panel de Leat y decidir.
status-restored = Esto viene de una copia de seguridad y no sé si se ha registrado después. Transacciones parecidas en Leat: { $similar }. Sigo buscando. Un encargado puede comprobarlo en el panel de Leat y decidir.
status-from-a-backup = Estaba pendiente cuando se hizo una copia de seguridad, así que puede haberse realizado antes.
status-held = Esperando la aprobación de un encargado ({ $credits }): { $reason }. La solicitud caduca el { $until }.
status-failed = No se ha registrado nada. { $cause }
status-undone = Anulada con la operación { $ref }.
status-vouched = Leat no lo ha confirmado; { $name } dice que sí se registró.
status-token-sent = Equivale a aprox. { $credits }. El enlace va al chat privado del cliente; si aún no ha vinculado su cuenta, queda a la espera.
status-token-open = Equivale a aprox. { $credits }. Ahora envío el enlace y su código QR.
status-hand-over = Pagado. Entrégalo ahora.
status-code-sent = Este premio es un código. El cliente lo encontrará en /wallet cuando vincule su cuenta.
status-retype = ¿Importe equivocado? Responde a esto con el correcto antes de { $minutes } min.
status-booked-as = Esta venta ya se ha introducido como { $ref }.
status-slip = ⚠️ La dirección parece una errata de { $meant }.
status-token-instead = O envía /token con el importe: el cliente escanea el código QR y lo reclama en su mesa.
call-a-manager = 🔔 Hace falta un encargado: <b>{ $what }</b> · { $customer } ({ $ref }). Mira su recibo más arriba, o /pending.
token-to-show =
    🎟 Da los mismos puntos que una compra de { $amount } ({ $ref }). Se los lleva quien lo reclame primero, una sola vez.
    { $link }
token-without-telegram = ¿Sin Telegram? <a href="{ $link }">También se puede reclamar en la web.</a>
question-again = Hace menos de un minuto llegó una operación con el mismo cliente y la misma cantidad. ¿La registro otra vez?
question-meanwhile = Mientras esto esperaba, se volvió a introducir la misma cantidad para este cliente. ¿Registro también esta?
question-mirror = En el historial de Leat hay una transacción posterior que parece una anulación de esta, hecha fuera del bot. ¿Sigo adelante de todos modos?
question-refund-mirror = En el historial de Leat hay una transacción hecha fuera del bot que parece anular un reembolso anterior de esta venta. ¿Doy ese reembolso por anulado y sigo adelante?
question-collected = Este premio ya se ha entregado. ¿Devuelvo los puntos de todos modos?
question-digital = El cliente ya ha recibido el código de este premio y puede haberlo usado. ¿Devuelvo los puntos de todos modos?
question-paid-back = En el historial de Leat hay una transacción posterior que parece una anulación de este premio, así que quizá se hayan devuelto los puntos. ¿Lo entrego de todos modos?
question-unusual = Es mucho más que la venta habitual de esta tienda, de unos { $usual }. ¿Es correcto el importe?
question-part = El motivo menciona «{ $text }», pero esto anula toda la venta. Para una parte, usa /refund. ¿Lo anulo todo?
question-amount = El motivo menciona { $text }, que no es el importe de arriba. ¿Es correcto el importe de arriba?
question-which = Tu mensaje nombra otro cliente u otra referencia que el comprobante al que has respondido. ¿Sigo con la operación de arriba?
question-address = Ningún miembro tiene esta dirección, y parece una errata de { $text }. ¿Creo el enlace para la dirección tal como se escribió?
question-customer = Falta que el cliente acepte en su propio chat. No lo entregues todavía.
held-large = supera el límite por operación
held-daily = superaría el límite diario de este empleado
held-foreign = anula una transacción de otra persona
held-old = anula una transacción antigua
held-elsewhere = anula una transacción que no es de esta sucursal, así que decide un encargado del grupo principal
held-left = quien lo pidió ya no forma parte del personal
held-unlinked = el cliente no mostró el código de su tarjeta y no está vinculado, así que no puedo preguntarle
held-restored = viene de una copia de seguridad y puede haberse registrado después, así que compruébalo antes con /lookup
ended-waiting = Caducó mientras estaba en cola porque no había conexión con Leat. Vuelve a intentarlo.
ended-unanswered = La solicitud caducó sin respuesta.
ended-withdrawn = Se retiró la solicitud.
ended-declined = { $name } rechazó la solicitud.
ended-by-customer = El cliente ha dicho que no.
ended-dropped = Leat nunca confirmó la operación y { $name } la descartó. Si al final se registra, avisaré.
ended-but-landed = Al final sí se registró, como { $ref }.
edit-stands = ✏️ Editar no cambia nada. <b>{ $what }</b> para { $customer } ({ $ref }) queda como se envió al principio. Para corregirlo, usa los botones del comprobante y luego envía un mensaje nuevo.

pending-title = ⏳ <b>Operaciones pendientes: { $count }</b>
pending-none = No hay operaciones pendientes.
pending-decided = Anotado. El comprobante de { $ref } muestra el resultado.
pending-row =
    <code>{ $ref }</code> · <b>{ $what }</b> · { $customer }
    { $state } · creada hace { $age }
state-queued = En cola
state-asking = Esperando un sí o un no
state-held = Esperando a un encargado
state-sent = Enviándose
state-unknown = Resultado desconocido

counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Saldo: { $balance }
counter-no-balance = No hay conexión con Leat, así que no sé el saldo. La venta quedará en cola.
counter-shop = Se registra en { $shop }
counter-prompt = <b>Escribe el importe</b> de la venta, por ejemplo 12,50.
counter-closed = No hay ningún escaneo abierto, así que no se ha registrado nada. Escanea primero la tarjeta del cliente.
counter-ended = Este escaneo ha terminado y no se ha registrado ninguna venta en él.
counter-other-scan = Ese importe es de un escaneo anterior, así que no se ha registrado nada. El escaneo abierto es { $customer }: escribe su importe sin responder, o vuelve a escanear la tarjeta anterior.
counter-still-open = No se ha registrado nada. El siguiente importe irá a { $customer }.
counter-no-command = Hay un escaneo abierto, así que aquí no hace falta ningún comando. Escribe solo el importe, por ejemplo 12,50.
counter-retype = ✏️ <b>Escribe el importe correcto</b> para { $customer } antes de { $minutes } min, o toca Cancelar.
retype-no-longer = No se ha registrado nada: este recibo ya no admite un importe, o no en esta tienda. Usa /sale.
counter-desk-changed = Ya no registras en la tienda de este escaneo, así que no se ha registrado nada. Vuelve a escanear la tarjeta.
counter-restored = Me han restaurado desde una copia de seguridad después de este escaneo. Mira con /lookup en el grupo del personal si la venta está; si no, vuelve a escanear la tarjeta.
card-expired = Ese código de tarjeta ha caducado o se ha sustituido. Pide al cliente que toque «Actualizar».

## The till: an employee's own chat

till-home =
    🧾 <b>Este chat es tu caja.</b>
    Escanea la tarjeta de un cliente con la cámara, o escribe su código.
    O escribe quién y cuánto: <code>anna@example.com 12,50</code>
    /help tiene todos los comandos.
till-not-understood = No lo he entendido, así que no se ha registrado nada.
till-address =
    No se ha registrado nada. Para una venta, escribe el importe tras la dirección: <code>{ $email } 12,50</code>
    Para los premios de un cliente, usa /redeem.

## Spending a customer's credits, and adding a member

spend-choose = ¿Qué premio?
spend-nothing = Todavía no hay ningún premio a su alcance.
spend-confirm =
    🎁 ¿<b>{ $title }</b> por <b>{ $price }</b>?
    A { $customer } le quedarán { $left }.
spend-needs-consent = Sin el código de su tarjeta, el cliente confirma en su propio chat. Si no está vinculado, hace falta un encargado.
spend-expired = Esto ha caducado y no se ha descontado nada. Escanea la tarjeta o envía /redeem otra vez.
spend-forgotten = Esta confirmación ya no funciona. /lookup muestra si el premio se registró.
spend-not-yours = Un compañero atiende a este cliente. Envía tú /redeem.
spend-out-of-reach = El cliente ya no puede llevarse este premio: no tiene saldo suficiente o ya no está disponible.
enrol-done = ✅ { $customer } ya es miembro. Puede ver su saldo en @{ $bot }.
enrol-known = { $customer } ya era miembro. Puede ver su saldo en @{ $bot }.
enrol-unsure = Leat no ha respondido, así que no sé si se ha dado de alta. Envíalo otra vez; no pasa nada.
enrol-closed = Las altas están desactivadas. Un encargado puede activarlas en /setup.

## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> escribe:
    { $text }

    Responde a este mensaje y le haré llegar tu respuesta.
answer-sent = ✉️ Tu respuesta se ha enviado al cliente.
answer-only-text = Solo puedo reenviar texto, así que no se ha enviado nada.
answer-too-long = Es demasiado largo para reenviarlo. No pases de { $most } caracteres.
answer-blocked = Tu respuesta no ha llegado: el cliente ha bloqueado el bot o ha dejado Telegram.

lookup-title = 🧑 <b>{ $customer }</b> tiene <b>{ $balance }</b>
recent-title = 🧾 <b>Últimas transacciones</b>
row-customer = { $customer }
row-undone = <i>anulada</i>
quote = Una compra de { $amount } daría <b>{ $credits }</b>. No se ha registrado nada.
units-title = <b>Unidades</b>: escribe una después de la cantidad. Sin unidad, la cantidad es dinero.
units-row = <code>{ $name }</code> · { $label }
newunit-done = Unidad <code>{ $name }</code> ({ $label }) añadida. Asígnale una regla para ganar puntos en el panel de Leat.
newunit-unsure = Leat no ha respondido. Mira en /units si se ha añadido la unidad.
help-staff = <b>Comandos del personal.</b> Indica el cliente por su correo, número de tarjeta, @usuario o el código de su /card. Aún más rápido: escanea su tarjeta con la cámara del teléfono.
help-row = <code>{ $usage }</code> – { $does }
group-main = En el mostrador
group-corrections = Correcciones
group-lookups = Consultas
group-managers = Encargados
group-rare = Más
help-staff-end = Responde a un comprobante en vez de escribir su referencia. El encargado de una cadena puede enviar /bind en otro grupo o tema para asociarlo a otra tienda.
example = Ejemplo: <code>{ $usage }</code>

id = El ID de este grupo es <code>{ $id }</code>.
id-to-set = Aún no hay grupo del personal. Para que sea este, abre el enlace que el bot mostró al arrancar; <code>loyalty-bot doctor</code> también lo muestra. O pon el ID de este grupo, <code>{ $id }</code>, en STAFF_CHAT_ID y reinicia el bot.
live =
    🎉 <b>El bot está en marcha</b> y registra en <b>{ $shop }</b>. Todos en este grupo son personal, y sus administradores son encargados.

    1. Revisa los ajustes con /setup. La zona horaria es { $timezone } y la moneda { $currency }.
    2. Imprime un cartel con /poster para que los clientes se unan.
    3. Pide a cada empleado que abra @{ $bot } y toque Iniciar. Ese chat es su caja.
live-needs-rights = ⚠️ Hazme administrador de este grupo. Si no, me pierdo comandos y no sé quién es del personal.
live-which-shop = Este es ya el grupo del personal. ¿En qué tienda debe registrar? Elige un administrador.
live-no-shops = Este es ya el grupo del personal, pero tu cuenta de Leat no tiene tiendas. Crea una en el panel de Leat y envía /start aquí.
live-not-yet = Aún no se ha elegido tienda, así que no se ha registrado nada. Envía /start en el grupo del personal.
bind-choose = ¿En qué tienda se deben registrar las operaciones de este chat?
bind-search = Hay { $count }. Para buscar, envía /bind con una parte del nombre.
bind-done = Las operaciones de este chat se registran ahora en <b>{ $shop }</b>. Todos los miembros de este grupo cuentan como personal. Para deshacerlo, usa /unbind.
bind-main-group = El grupo principal registra en la tienda que se eligió para él, o en LEAT_SHOP_UUID si está definido. Envía /bind en otro grupo o en un tema.
unbind-done = Este chat ya no está asociado a una tienda propia.
unbind-nothing = Este chat no está asociado a una tienda propia.
poster-caption = Imprímelo en A5 o más grande. /report cuenta quién se une gracias a él.
poster-languages = El mismo cartel en otro idioma:
poster-closed = ⚠️ Las altas están desactivadas, así que solo sirve a los miembros. Mira /setup.
poster-name-too-long = El nombre de un cartel no puede pasar de { $most } caracteres.
poster-not-sent = Telegram no ha aceptado el cartel. Vuelve a intentarlo, o envía /poster en tu chat conmigo.
alert-key = 🚨 <b>Leat rechaza la clave de API del bot.</b> Puede que haya caducado. Las ventas quedan en cola un día como máximo y los clientes no pueden ver su saldo. El propietario debe crear otra clave en el panel de Leat y ponerla en LEAT_API_KEY.
alert-inactive = 🚨 <b>Leat indica que la cuenta o su programa de puntos no están activos.</b> No se puede registrar nada hasta que el propietario los active en el panel de Leat.
alert-no-portal = 🚨 <b>Leat no puede enviar códigos por correo</b>, así que los clientes no pueden vincular su cuenta. El propietario debe activar el Contacts Portal en el panel de Leat.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Ajustes de la tienda</b>. Toca uno para cambiarlo.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Toca un valor o escribe el tuyo: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } ha cambiado <b>{ $option }</b> de { $old } a <b>{ $new }</b>.
setup-unknown = No existe ese ajuste. Elige entre: { $choices }.
setup-invalid = «{ $text }» no vale para este ajuste, así que no ha cambiado nada. /setup tiene botones con valores válidos.
value-on = Sí
value-off = No
value-as-in-leat = la palabra de Leat
option-timezone = Zona horaria
about-timezone = Decide la hora de los recibos y cuándo empieza el día para informes y límites.
option-currency = Moneda
about-currency = Los importes se leen y se muestran en ella, también los anteriores. No se convierte nada.
option-language = Idioma
about-language = Para los grupos del personal y para los clientes cuyo idioma no hablo.
option-word = Nombre de los puntos
about-word = Cómo llamo a los puntos ante clientes y personal. Las páginas y correos de Leat mantienen su palabra.
option-joining = Altas
about-joining = Si los clientes pueden unirse en el chat y el personal puede dar de alta a miembros.
option-receipts = Recibos de caja en el grupo
about-receipts = Si el grupo recibe una copia silenciosa de lo que el personal registra en su chat. Lo que necesita a un encargado llega siempre, y suena.
option-approval = Aprobación por encima de
about-approval = La operación de un empleado que supere estos puntos espera a un encargado.
option-daily = Límite diario
about-daily = Los puntos que un empleado puede emitir en un día sin un encargado.
option-undo = Minutos para deshacer
about-undo = Durante este tiempo un empleado puede deshacer su propia transacción sin un encargado.
option-most = Importe máximo
about-most = Una venta mayor se rechaza como errata, la envíe quien la envíe.

report-title = 📊 <b>Informe · { $period }</b>
report-against = Entre paréntesis: { $period }.
report-so-far = Hasta ahora. Entre paréntesis: { $period }, hasta el mismo punto.
report-beside = { $name }: <b>{ $now }</b> { $trend } ({ $before })
report-sales = Ventas a miembros
report-turnover = Facturación
report-buyers = Miembros que compraron
report-new = – nuevos
report-returning = – que repiten
report-incomplete = ⚠️ Solo conozco las ventas de la caja desde el { $when }, así que las cifras anteriores pueden quedarse cortas.
report-joins = <b>Se unieron por</b>
source-chat = El chat
source-counter = La caja
source-token = Un enlace de regalo
source-friend = Una invitación
source-poster = Un cartel
source-named-poster = El cartel «{ $name }»
report-rewards = <b>Premios más canjeados</b>
report-totals =
    🟩 Emitidos: <b>{ $issued }</b>
    🟦 Gastados: <b>{ $spent }</b>
    🟥 Anulados, reembolsados o quitados: <b>{ $reversed }</b>
report-by-employee = <b>Por empleado</b>
report-by-shop = <b>Por tienda</b>
report-row = { $name }: 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
report-customers = Clientes, en el chat
report-outside = Caja y portal
report-tokens = <b>Enlaces de regalo creados</b> (cuentan arriba una vez reclamados)
report-token-row = { $name }: { $count } · aprox. { $credits }
report-flags = <b>Conviene revisar</b>
report-flag =
    { $count ->
        [one] 🚩 { $name } dio puntos a { $customer } una vez ({ $credits })
       *[other] 🚩 { $name } dio puntos a { $customer } { $count } veces ({ $credits })
    }
report-open = ⏳ Operaciones pendientes: { $count } ({ $refs }). Mira /pending.
report-more-flags = … y { $count } más. /export los incluye todos.
report-more-in-private = Una parte de este informe es solo para encargados, y aún no puedo escribirte. Abre @{ $bot } y envía allí /report.
digest-title = 🌅 <b>Resumen diario · { $day }</b>
digest-unchecked = ⚠️ El historial de Leat es demasiado largo para leerlo, así que este día no se ha comprobado.
digest-agrees = ✅ El registro del bot y el historial de Leat coinciden. Operaciones comparadas: { $count }.
digest-differences =
    { $count ->
        [one] ⚠️ Una diferencia entre el registro del bot y el historial de Leat:
       *[other] ⚠️ { $count } diferencias entre el registro del bot y el historial de Leat:
    }
digest-missing = <code>{ $ref }</code>: el registro del bot indica { $ours }, pero la operación no está en el historial de Leat.
digest-differs = <code>{ $ref }</code>: el registro del bot indica { $ours }, pero Leat indica { $theirs }.
digest-extra = <code>{ $ref }</code>: Leat tiene otra transacción de { $theirs } con esta referencia, que no está en el registro del bot.
digest-unsettled = <code>{ $ref }</code>: aún no se sabe el resultado. Mira /pending.
export-caption = Registro de operaciones del { $first } al { $last }. Contiene correos de clientes: no lo compartas.
export-sent = He enviado el archivo a { $name } por chat privado. Operaciones: { $count }.
export-start-first = Aún no puedo escribirte. Abre @{ $bot }, toca «Iniciar» y vuelve a enviar /export aquí.

## The report's chart. No markup.

chart-title = Informe · { $period }
chart-turnover = Facturación: { $amount }
chart-credits = Puntos
chart-issued = Emitidos
chart-spent = Gastados
chart-reversed = Anulados

span-today = hoy
span-yesterday = ayer
span-week = semana
span-month = mes
span-year = año
span-all = todo
span-a-month = o el nombre de un mes

column-time = Fecha y hora
column-reference = Referencia
column-kind = Tipo
column-state = Estado
column-credits = Movimiento de puntos
column-amount = Cantidad
column-unit = Unidad
column-customer = Cliente
column-contact = Contacto de Leat
column-employee = Empleado
column-employee-id = ID de Telegram
column-approver = Aprobado por
column-reason = Motivo
column-reward = Premio
column-original = Operación original
column-shop = Tienda
column-transaction = Transacción de Leat
column-problem = Problema

cell-sale = venta
cell-give = regalo
cell-take = deducción
cell-refund = reembolso
cell-reverse = anulación
cell-redeem = premio canjeado
cell-spend = premio en caja
cell-unredeem = premio anulado
cell-token = enlace de regalo
cell-claim = enlace de regalo reclamado
cell-collect = entrega
cell-voucher = vale
cell-issue = vale emitido
cell-queued = en cola
cell-asking = esperando respuesta
cell-held = esperando a un encargado
cell-sent = enviado
cell-unknown = desconocido
cell-done = registrado
cell-refused = rechazado
cell-cancelled = cancelado
cell-money = importe de compra
