welcome-onetap =
    <b>¿Es tu primera vez?</b> Toca Unirme y tendrás tu tarjeta. Es gratis.
    ¿Ya eres miembro? Envíame tu <b>correo</b>.
ask-address-or-join = ¿Es tu primera vez? Toca Unirme; no hace falta correo.
poster-how-onetap = Es gratis y basta un toque en Telegram.
onetap-joined = ✅ <b>Ya estás dentro.</b>
onetap-closed = El alta sin correo está desactivada. Envía /start para ver qué puedes hacer.
onetap-unsure = El sistema de puntos no lo ha confirmado. Toca Unirme otra vez; no recibirás una segunda tarjeta.
onetap-refused = El sistema de puntos no ha aceptado el alta sin correo. Envíame tu correo o pregunta en el mostrador.
onetap-too-often = Te has dado de alta varias veces en una hora. Inténtalo más tarde.
onetap-has-address = Ya te diste de alta, y esa cuenta ahora tiene un correo.
invited-needs-address = La invitación solo cuenta si te unes con un correo.
button-join-uninvited = Unirme sin correo ni invitación
settings-no-address = Tu tarjeta no tiene correo, así que solo existe en esta cuenta de Telegram.
unlink-no-address =
    ¿Desvincular tu tarjeta? <b>No tiene correo, así que ningún código te devolverá el saldo.</b> Solo puede hacerlo Unirme desde esta cuenta de Telegram, mientras la tienda lo ofrezca.

    Borrar también quita tu identidad de Telegram de los datos de este bot; solo quedan las cifras.
erase-strands = ⚠️ <b>Si borras, pierdes para siempre tu tarjeta sin correo</b>, con <b>{ $balance }</b> y los premios y vales que tenga.
erase-strands-unread = ⚠️ <b>Si borras, pierdes para siempre tu tarjeta sin correo</b>, con su saldo y los premios y vales que tenga.
erase-needs-leat = Tus datos aún no se han borrado: el sistema de puntos no ha confirmado que olvidó tu tarjeta. Inténtalo de nuevo en un momento.
address-question = ✉️ ¿Añades un correo a tu tarjeta? Así conservas tu saldo aunque pierdas esta cuenta de Telegram. Solo lo pregunto esta vez; también está en /settings.
button-add-address = ✉️ Añadir un correo
button-not-now = Ahora no
ask-address-to-add = Envíame tu <b>correo</b> y te mandaré un código para añadirlo a tu tarjeta.
code-sent-to-move = 📬 He pedido un código para { $email }. <b>Escríbelo aquí</b> antes de que pasen 10 minutos.
address-is-final = Tu tarjeta y cualquier cuenta con ese correo pasarán a ser una sola, para siempre. Usa solo tu propio correo.
address-proven = 👍 Ese es el código correcto de { $email }.
relink-or-move = Para conservar tu saldo con el correo nuevo, trasládalo. Un encargado tiene que aprobarlo.
button-move-to = Trasladar todo a { $email }
button-move = Trasladar todo
button-switch = Solo cambiar de cuenta
button-withdraw-move = Retirar mi solicitud
move-standing = { $email }: <b>{ $balance }</b>
move-or-switch =
    <b>Trasladar todo</b> une las dos cuentas en { $new }. Tiene que aprobarlo un encargado y no se puede deshacer.
    <b>Solo cambiar</b> vincula { $new } al momento y deja tu saldo en { $old }.
move-choice-stale = Esta elección ha caducado o ya está hecha. Para empezar de nuevo, usa /link.
move-under-way = Un traslado de esta cuenta sigue abierto ({ $ref }). Espera a que su mensaje diga cómo terminó.
move-finishing = Tu cuenta se está trasladando ahora a su nuevo correo. Inténtalo de nuevo en un momento.
move-not-theirs = La cuenta ya no está vinculada a quien pidió el traslado.
move-address-changed = La cuenta del correo nuevo ha cambiado desde que se escribió el código. Hace falta otro código.
what-address = Añadir un correo
what-merge = Traslado a un correo nuevo
cell-address = correo añadido
cell-merge = cuentas unidas
state-with-leat = Leat está en ello
my-move-open = ⏳ <b>Traslado a { $email }</b>
my-move-held = Está esperando a un encargado, hasta { $until }. Sigue usando tu tarjeta; actualizaré este mensaje ({ $ref }).
my-move-queued = El sistema de puntos aún tiene que confirmarlo. Sigue usando tu tarjeta; actualizaré este mensaje ({ $ref }).
my-move-accepted = El sistema de puntos está en ello y puede tardar unos minutos. Sigue usando tu tarjeta; actualizaré este mensaje ({ $ref }).
my-move-with-staff = Tarda más de lo normal, así que he pedido al personal que lo revise. Sigue usando tu tarjeta; actualizaré este mensaje ({ $ref }).
my-move-done = ✅ <b>Tu cuenta está ahora en { $email }.</b>
move-no-address = sin correo
move-route = { $old } → { $new }
status-move-held = El cliente ha demostrado los dos correos y pide unir las dos cuentas, que suman { $total }. <b>No se puede deshacer</b>, así que espera la aprobación de un encargado. La solicitud caduca { $until }.
status-move-accepted = Leat lo ha aceptado y tarda unos minutos. Puedes atender al cliente como siempre.
status-move-slow = Leat lo aceptó, pero no he visto que las dos cuentas sean una. Sigo mirando. Un encargado puede comprobarlo en el panel de Leat y decidir.
status-move-unknown = No sé si Leat recibió la solicitud y no he visto que las dos cuentas sean una. Sigo mirando. Un encargado puede comprobarlo en el panel de Leat y decidir.
move-after-all = Al final Leat ha hecho el traslado. Mira { $ref }.
receipt-late-final = ⚠️ <b>Llegó tarde.</b> Leat ejecutó { $ref } después de que un encargado lo resolviera.
move-checking = Estoy comprobando que los saldos cuadran.
move-adds-up = Los saldos cuadran: <b>{ $balance }</b>.
move-differs = ⚠️ Los saldos no cuadran. Esperado tras el traslado: <b>{ $expected }</b>. Encontrado: <b>{ $found }</b>.
move-prepaid-differs = ⚠️ Prepago: <b>{ $expected }</b> antes del traslado y <b>{ $found }</b> después.
move-missing-vouchers = ⚠️ Vales que no se han trasladado: { $count }
move-missing-cards = ⚠️ Tarjetas físicas que no se han trasladado: { $count }
move-missing-rewards = ⚠️ Premios por recoger que no se han trasladado: { $count }
my-move-shop-told = Se lo comunico también a un encargado; yo no he registrado nada.
move-nothing-booked = No he registrado nada. Un encargado puede comprobarlo en el panel de Leat y corregirlo. Durante una hora avisaré si el resto llega solo.
move-arrived-late = ✅ Ahora todo cuadra: <b>{ $balance }</b>.
move-undo-amends = Si alguien lo ha compensado con /give, deshazlo.
my-move-unchecked = ⚠️ No he podido comprobar que los saldos cuadran. Mira /balance y avisa a la tienda si falta algo.
move-unchecked = ⚠️ No he podido comprobar que los saldos cuadran. Un encargado puede mirarlo en el panel de Leat.
my-move-check-title = <b>Sobre tu traslado a un correo nuevo</b> ({ $ref })
move-check-title = 🔔 <b>Para un encargado: se han unido dos cuentas</b> · { $customer } ({ $ref })
move-check-contact = Contacto en Leat: <code>{ $contact }</code>
