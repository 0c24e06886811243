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
status-handover-held = No lo entregues aún. Espera la aprobación de un encargado: { $reason }. La solicitud caduca el { $until }.
status-failed = No se ha registrado nada. { $cause }
status-undone = Anulada con la operación { $ref }.
status-vouched = Leat no lo ha confirmado; { $name } dice que sí se registró.
status-token-sent = Equivale a aprox. { $credits }. El enlace va al chat privado del cliente; si aún no ha vinculado su cuenta, queda a la espera.
status-token-open = Equivale a aprox. { $credits }. Ahora envío el enlace y su código QR.
status-hand-over = Pagado. Entrégalo ahora.
status-code-sent = Este premio es un código. El cliente lo encontrará en /wallet cuando vincule su cuenta.
status-retype = ¿Importe equivocado? Responde a esto con el correcto antes de { $minutes } min.
status-retype-own = ¿Importe equivocado? Responde a esto con el correcto.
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
ended-with-its-announcement = No se ha vuelto a pedir porque su anuncio no va ahora a este cliente.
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
my-no = Has dicho que no.
consent-to-hand-over = ❓ { $name }, en caja, quiere entregar <b>{ $title }</b>, que ya has pagado. ¿Es lo que has pedido?
consent-waits =
    ⏳ <b>{ $what }</b>
    Está en curso. Actualizaré este mensaje.
consent-given = ✅ <b>{ $what }</b>
