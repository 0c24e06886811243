enrol-done = ✅ { $customer } ya es miembro. Puede ver su saldo en @{ $bot }.
enrol-known = { $customer } ya era miembro. Puede ver su saldo en @{ $bot }.
enrol-unsure = Leat no ha respondido, así que no sé si se ha dado de alta. Envíalo otra vez; no pasa nada.
enrol-closed = Las altas están desactivadas. Un encargado puede activarlas en /setup.
enrol-left-over = No puedo leer «{ $text }» como número de tarjeta ni como nombre, así que no he hecho nada. Escribe primero la dirección, luego la tarjeta y luego el nombre.

lookup-title = 🧑 <b>{ $customer }</b> tiene <b>{ $balance }</b>
lookup-no-balance = 🧑 <b>{ $customer }</b> · ahora no se ha podido consultar el saldo
lookup-no-history = ⚠️ Ahora no se ha podido consultar el historial. Vuelve a intentarlo en un momento.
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
poster-left-out = ⚠️ No he podido imprimir «{ $text }», así que no aparece. La fuente solo tiene letras latinas, griegas y cirílicas.
poster-cut-short = ⚠️ «{ $text }» es demasiado largo para el cartel, así que se ha recortado.
poster-unread = ⚠️ El sistema de puntos no ha respondido a todo, así que el nombre, los colores o el premio pueden faltar o estar anticuados. Revísalo antes de imprimir o vuelve a intentarlo en un momento.
poster-languages = El mismo cartel en otro idioma:
poster-closed = ⚠️ Las altas están desactivadas, así que solo sirve a los miembros. Mira /setup.
poster-name-too-long = El nombre de un cartel no puede pasar de { $most } caracteres.
poster-not-sent = Telegram no ha aceptado el cartel. Vuelve a intentarlo, o envía /poster en tu chat conmigo.
alert-key = 🚨 <b>Leat rechaza la clave de API del bot.</b> Puede que haya caducado. Las ventas quedan en cola un día como máximo y los clientes no pueden ver su saldo. Reenvía esto a quien instaló el bot, que debe crear otra clave en el panel de Leat y ponerla en LEAT_API_KEY.
alert-inactive = 🚨 <b>Leat indica que la cuenta o su programa de puntos no están activos.</b> No se puede registrar nada hasta que el propietario los active en el panel de Leat.
alert-no-portal = 🚨 <b>Leat no puede enviar códigos por correo</b>, así que los clientes no pueden vincular su cuenta. El propietario debe activar el Contacts Portal en el panel de Leat.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Ajustes de la tienda</b>. Toca uno para cambiarlo.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Toca un valor o escribe el tuyo: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } ha cambiado <b>{ $option }</b> de { $old } a <b>{ $new }</b>.
setup-confirmed = ⚙️ { $name } confirmó <b>{ $option }</b>: sigue en <b>{ $new }</b>.
setup-unknown = No existe ese ajuste. Elige entre: { $choices }.
setup-invalid = «{ $text }» no vale para este ajuste, así que no ha cambiado nada. /setup tiene botones con valores válidos.
setup-no-zone = No conozco ninguna zona horaria para «{ $text }», así que no ha cambiado nada. Prueba con tu país, su capital o los botones de /setup.
setup-several = «{ $text }» puede significar varias cosas, así que no ha cambiado nada. Toca la que buscas: { $choices }.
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
button-serving = 🪪 Atender a todos
setup-serving = 🪪 <b>Atender a todos.</b> Cada ajuste ayuda a más clientes, con algún riesgo. Toca uno para cambiarlo.
option-names = Buscar por nombre o teléfono
about-names = El personal puede buscar a un miembro por su nombre o teléfono. El riesgo: guardo los nombres de tus miembros, cualquier empleado puede consultarlos y, con prisa, puede elegir a un tocayo.
option-cards = La tarjeta física basta para canjear
about-cards = Quien muestra una tarjeta física activa obtiene premios con su saldo, sin un encargado. El riesgo: quien encuentre la tarjeta o sepa su número puede gastar ese saldo hasta que se bloquee.
option-onetap = Alta sin correo
about-onetap = Mientras las altas estén activas, los clientes se unen con un toque y sin dar su correo. El riesgo: no puedes escribirles por correo, pierden su saldo si pierden su cuenta de Telegram y cada uno cuenta para tu plan de Leat.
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
report-without-amount = Ventas sin importe, que no suman a la facturación: { $count }
report-unclear = No cuentan como ventas, porque Leat no dice de dónde vienen los puntos: { $count }
report-without-member = Ventas cuyo miembro no se conoce: { $count }
report-buyers = Miembros que compraron
report-new = – nuevos
report-returning = – que repiten
report-unknown = – sin determinar
report-incomplete = ⚠️ Solo conozco las ventas de la caja desde el { $when }, así que las cifras anteriores pueden quedarse cortas.
report-no-till = ⚠️ Aún no he podido leer el historial de Leat, así que faltan las ventas de la caja.
report-behind = ⚠️ Última lectura de la caja: { $when }. Desde entonces no he podido leer Leat, así que faltan las compras posteriores.
report-reading = ⏳ Aún estoy leyendo los miembros y su historial en Leat, así que estas cifras pueden cambiar. Sobre todo, pueden contar demasiados como nuevos.
report-corrected = ↩️ Correcciones de días anteriores: <b>{ $credits }</b>
report-corrected-sales = ↩️ Correcciones de días anteriores: <b>{ $credits }</b> y { $turnover } de facturación
report-which-shop = ¿El informe de qué tienda?
report-no-such-shop = «{ $text }» no es ninguna tienda que conozca. Tras el periodo puedes nombrar una de estas: { $choices }.
report-several-shops = «{ $text }» encaja con varias tiendas: { $choices }. Escribe más del nombre o usa los botones bajo un informe.
report-shops-unread = Ahora no puedo leer los nombres de las tiendas en Leat. El informe de todas las tiendas sí funciona.
report-members =
    👥 <b>Miembros ahora, de todas las tiendas</b>
    En total: <b>{ $members }</b>
    Vinculados en Telegram: <b>{ $linked }</b>
    Aceptaron las novedades: <b>{ $agreed }</b>
report-return = <b>Volvieron en 30 · 60 · 90 días desde su primera compra</b>
report-return-row = { $month }, de { $count }: { $shares }
report-return-open = <i>* Por ahora: no todos han tenido tanto tiempo.</i>
report-listed = <i>Última lectura de toda la lista de miembros de Leat: { $when }. Desde entonces sigo las transacciones.</i>
report-no-list = ⚠️ Leat no me da su lista de miembros, así que no puedo decir cuántos son ni cuánto tienen.
report-missed = ⚠️ Miembros que Leat cuenta pero no ha listado, y que faltan aquí: { $count }
report-outstanding = 💰 En circulación ahora, en todas las tiendas: <b>{ $credits }</b>
report-worth =
    A precio de coste son unos <b>{ $worth }</b>, si se gasta todo.
    <i>Método: el precio de coste de cada premio en Leat, dividido entre sus puntos, y la media de esos valores. Son { $hundred } por cada 100. Premios con precio de coste: { $count } de { $most }.</i>
report-no-worth = No se sabe cuánto vale, porque ningún premio tiene precio de coste. Puedes indicarlo en el panel de Leat.
report-worth-unread = ⚠️ Ahora no he podido leer los precios de coste en Leat, así que no puedo decir cuánto vale.
report-no-balance = ⚠️ Saldos que faltan aquí, porque aún no los he leído: { $count }
report-staff-title = 🏪 <b>Tiendas y equipo · { $period }</b>
report-legend = 🟩 emitidos 🟦 gastados 🟥 retirados
report-nothing = No conozco ninguna operación de este periodo.
report-joined-elsewhere = Altas que no cuentan para ninguna tienda ni empleado, como las de un cartel: { $count }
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
report-row-trade = ↳ Ventas: { $count } · <b>{ $turnover }</b> · Altas: { $added }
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
digest-trade =
    Ventas a miembros: <b>{ $sales }</b>
    Facturación: <b>{ $turnover }</b>
    Visitantes: <b>{ $visitors }</b>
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
chart-left-out = ⚠️ La fuente del gráfico no tiene «{ $text }», así que no aparece en él.

span-today = hoy
span-yesterday = ayer
span-week = semana
span-this-week = esta semana
span-last-week = semana pasada
span-month = mes
span-this-month = este mes
span-last-month = mes pasado
span-year = año
span-this-year = este año
span-last-year = año pasado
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
column-turnover = Facturación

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

## The printed poster. No markup.

poster-headline = Cada visita te acerca a un premio
poster-reward = { $title } por { $price }
poster-no-reward = Suma con cada compra
poster-scan = Escanea y únete
poster-how = Es gratis. Solo necesitas Telegram y un correo electrónico.
