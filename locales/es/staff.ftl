# Model-written translation of ../en/staff.ftl.

what-sale = Venta de { $amount }
what-give = Regalo de { $credits }
what-take = Deducción de { $credits }
what-refund = Reembolso de { $amount } de la venta { $original }
what-reverse = Anulación de { $original }
what-redeem = Premio: { $title }
what-unredeem = Anulación de { $original } ({ $title })
what-token = Enlace de regalo por { $amount }
what-claim = Uso de un enlace de regalo por { $amount }
what-collect = Entrega: { $title }
what-voucher = Vale: { $title }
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
token-to-show =
    🎟 Da los mismos puntos que una compra de { $amount } ({ $ref }). Se los lleva quien lo reclame primero, una sola vez.
    { $link }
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
held-large = supera el límite por operación
held-daily = superaría el límite diario de este empleado
held-foreign = anula una transacción de otra persona
held-old = anula una transacción antigua
held-elsewhere = anula una transacción que no es de esta sucursal, así que decide un encargado del grupo principal
held-left = quien lo pidió ya no forma parte del personal
held-restored = viene de una copia de seguridad y puede haberse registrado después, así que compruébalo antes con /lookup
ended-waiting = Caducó mientras estaba en cola porque no había conexión con Leat. Vuelve a intentarlo.
ended-unanswered = La solicitud caducó sin respuesta.
ended-withdrawn = Se retiró la solicitud.
ended-declined = { $name } rechazó la solicitud.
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
counter-desk-changed = Ya no registras en la tienda de este escaneo, así que no se ha registrado nada. Vuelve a escanear la tarjeta.
counter-restored = Me han restaurado desde una copia de seguridad después de este escaneo. Mira con /lookup en el grupo del personal si la venta está; si no, vuelve a escanear la tarjeta.
card-expired = Ese código de tarjeta ha caducado o se ha sustituido. Pide al cliente que toque «Actualizar».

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
help-staff-end = Responde a un comprobante en vez de escribir su referencia. El encargado de una cadena puede enviar /bind en otro grupo o tema para asociarlo a otra tienda.
example = Ejemplo: <code>{ $usage }</code>

id = El ID de este grupo es <code>{ $id }</code>.
id-to-set = El ID de este grupo es <code>{ $id }</code>. Para que sea el grupo del personal, pon ese número en STAFF_CHAT_ID y reinicia el bot.
bind-choose = ¿En qué tienda se deben registrar las operaciones de este chat?
bind-search = Hay { $count }. Para buscar, envía /bind con una parte del nombre.
bind-done = Las operaciones de este chat se registran ahora en <b>{ $shop }</b>. Todos los miembros de este grupo cuentan como personal. Para deshacerlo, usa /unbind.
bind-main-group = El grupo principal siempre registra en la tienda de LEAT_SHOP_UUID. Envía /bind en otro grupo o en un tema.
unbind-done = Este chat ya no está asociado a una tienda propia.
unbind-nothing = Este chat no está asociado a una tienda propia.
alert-key = 🚨 <b>Leat rechaza la clave de API del bot.</b> Puede que haya caducado. Las ventas quedan en cola un día como máximo y los clientes no pueden ver su saldo. El propietario debe crear otra clave en el panel de Leat y ponerla en LEAT_API_KEY.
alert-inactive = 🚨 <b>Leat indica que la cuenta o su programa de puntos no están activos.</b> No se puede registrar nada hasta que el propietario los active en el panel de Leat.
alert-no-portal = 🚨 <b>Leat no puede enviar códigos por correo</b>, así que los clientes no pueden vincular su cuenta. El propietario debe activar el Contacts Portal en el panel de Leat.

report-title = 📊 <b>Informe · { $period }</b>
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

span-today = hoy
span-week = semana
span-month = mes
span-year = año
span-all = todo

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
cell-unredeem = premio anulado
cell-token = enlace de regalo
cell-claim = enlace de regalo reclamado
cell-collect = entrega
cell-voucher = vale
cell-queued = en cola
cell-asking = esperando respuesta
cell-held = esperando a un encargado
cell-sent = enviado
cell-unknown = desconocido
cell-done = registrado
cell-refused = rechazado
cell-cancelled = cancelado
cell-money = importe de compra
