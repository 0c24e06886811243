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

## Reembolsar parte de una venta

button-refund = 💸 Reembolsar parte
button-refund-more = 💸 Reembolsar más
refund-nothing-left = { $ref } ya se reembolsó por completo, así que no queda nada por reembolsar.
