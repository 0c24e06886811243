counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Saldo: { $balance }
counter-no-balance = No hay conexión con Leat, así que no sé el saldo. La venta quedará en cola.
counter-balance-to-come = Leat aún no ha respondido, así que no sé el saldo. La venta quedará en cola.
counter-rest-to-come = Leat no ha enviado todos los premios y vales, así que aquí puede faltar alguno.
counter-shown-is-gone = ⚠️ Ese código no sirve: ya se usó, se anuló o ahora no es válido.
code-unknown = Ninguna tarjeta, premio o vale tiene ese código. Revísalo o usa el correo del cliente.
voucher-is-nobodys = Este vale aún no es de nadie. En el chat, envía /collect con su código y luego la dirección del cliente.
counter-shop = Se registra en { $shop }
receipt-shop = 🏪 { $shop }
counter-prompt = <b>Escribe el importe</b> de la venta, por ejemplo 12,50.
counter-closed = No hay ningún escaneo abierto, así que no se ha registrado nada. Escanea primero la tarjeta del cliente.
counter-ended = Este escaneo ha terminado y no se ha registrado ninguna venta en él.
counter-other-scan = Ese importe es de un escaneo anterior, así que no se ha registrado nada. El escaneo abierto es { $customer }: escribe su importe sin responder, o vuelve a escanear la tarjeta anterior.
counter-still-open = No se ha registrado nada. El siguiente importe irá a { $customer }.
counter-scan-stays = El escaneo de { $customer } sigue abierto.
counter-searching = ⏳ Leat tarda en decir de quién es este código. Espera a que aparezca el cliente antes de escribir un importe, o escanea su tarjeta.
counter-still-searching = Leat aún no ha dicho de quién es ese código, así que no se ha registrado nada. Escribe el importe cuando aparezca el cliente. Si no aparece, escanea su tarjeta o escribe su dirección y el importe.
scan-in-private = No se ha registrado nada. Escanea los códigos en tu chat privado conmigo, no en el grupo.
counter-whose-amount = No se ha registrado nada, porque tu mensaje anterior podía ser sobre otra persona. Si esto es para { $customer }, envíalo otra vez.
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

## Reembolsar parte de una venta

button-refund = 💸 Reembolsar parte
button-refund-more = 💸 Reembolsar más
refund-nothing-left = { $ref } ya se reembolsó por completo, así que no queda nada por reembolsar.
refund-question =
    💸 <b>Reembolso de la venta { $ref }</b> · { $customer }
    La venta fue de { $amount }. Queda por reembolsar: <b>{ $rest }</b>.
refund-reply = { $name }, <b>responde a este mensaje</b> con el importe que has devuelto.
refund-not-a-reply = No se ha registrado nada. Si ese importe es el reembolso, envíalo <b>como respuesta</b> a mi pregunta.
refund-type = <b>Escribe el importe que has devuelto</b> antes de { $minutes } min, o toca Cancelar.
refund-ends-scan = El escaneo que estaba abierto ha terminado. Vuelve a escanear esa tarjeta para su venta.
refund-still-open = No se ha registrado nada. El siguiente importe será un reembolso de la venta { $ref }; /cancel lo evita.
refund-whose-amount = No sé si ese importe es el del reembolso. Si lo es, escríbelo otra vez sin responder.
refund-only-the-amount = Envía solo el importe que has devuelto, por ejemplo 4,50. Para añadir un motivo, usa /refund.
refund-expired = La pregunta sobre el reembolso ha caducado, así que no se ha registrado nada. Vuelve a tocar el botón del recibo, o escanea una tarjeta para una venta.
refund-closed = Esta pregunta está cerrada y ya no admite ningún importe.

## The wrong person or the wrong place. These also appear as pop-ups.

no-longer-staff = Ya no formas parte del personal de esta tienda, así que no se ha registrado nada. Solo los miembros actuales del grupo del personal pueden usar la caja.
sale-not-staff = Parece una venta, pero no eres, o ya no eres, del personal de esta tienda, así que no se ha registrado nada. Para vincular tu propia cuenta, envía solo tu dirección.
use-the-main-group = Eres encargado del grupo principal, y este es el de una sucursal. Hazlo en el grupo principal o en tu chat privado conmigo.
no-shop-here = Este grupo o tema no está asociado a una tienda, así que no he hecho nada. Usa un grupo del personal, o pide a un encargado del grupo principal que envíe /bind aquí.
unknown-till-command = No tengo el comando /{ $name }, así que no he hecho nada.
help-no-topic = No tengo ayuda sobre «{ $text }».
