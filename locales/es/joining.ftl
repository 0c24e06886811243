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
code-unconfirmed = ⚠️ El sistema de puntos no lo ha confirmado. Si no llega ningún correo, vuelve a intentarlo en unos minutos.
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
link-replaced = ⚠️ Tu cuenta de puntos se acaba de vincular a otra cuenta de Telegram, así que ya no está vinculada aquí. Si no has sido tú, cambia la contraseña de tu correo y usa /link para recuperarla.
account-gone = La tienda ya no tiene esta cuenta; puede que se haya fusionado con otra. Usa /link para volver a vincularla.
edit-while-linking = ✏️ No tengo en cuenta las ediciones: sigo esperando el código de { $email }. Envía la dirección o el código correctos en un mensaje nuevo.
gift-kept =
    { $count ->
        [one] Te la guardo { $count } día.
       *[other] Te la guardo { $count } días.
    }
gift-counted = 🛍 Tu compra de { $amount } cuenta.
gift-unpaid = ⚠️ No he podido contar tu compra de { $amount }. { $why }
invited-waits =
    { $count ->
        [one] 🤝 <b>Te han invitado.</b> La invitación cuenta si te das de alta por primera vez en un plazo de { $count } día.
       *[other] 🤝 <b>Te han invitado.</b> La invitación cuenta si te das de alta por primera vez en un plazo de { $count } días.
    }
invited-joined = 🤝 Te he dado de alta con tu invitación.
invited-not-new = 🤝 No he podido usar tu invitación. Solo cuenta cuando alguien se da de alta con ella por primera vez.
invited-prize = Quien viene con invitación recibe <b>{ $prize }</b>.
invited-prize-after =
    { $count ->
        [one] Quien viene con invitación recibe <b>{ $prize }</b> tras su primera compra.
       *[other] Quien viene con invitación recibe <b>{ $prize }</b> tras { $count } compras.
    }
invited-paid = 🤝 Parece que es tu regalo por unirte con una invitación.
address-confirm = ¿Es { $email } tu dirección? Tócala y te enviaré allí un código para vincular tu cuenta.
address-which = ¿Cuál es tu dirección? Tócala para vincular tu cuenta con un código por correo.
address-other = Si es otra dirección, envíala sola.
address-or-shop = ¿Envío tu mensaje a la tienda? Si lo que quieres es vincular tu cuenta, toca tu propia dirección.
code-or-shop = ¿Es un mensaje para la tienda? Puedo enviárselo.
relink-balance = ⚠️ Tu cuenta vinculada es { $email }, y en ella tienes <b>{ $balance }</b>.
relink-balance-unknown = ⚠️ Tu cuenta vinculada es { $email }. Ahora mismo no puedo consultar su saldo.
relink-stays = Si vinculas { $email } en su lugar, <b>ese saldo se queda en la cuenta anterior</b>, igual que tus premios y vales.
relink-ask-shop = Para conservarlo todo con una dirección nueva, pide a la tienda que cambie la dirección de tu cuenta.
relink-left = { $email } ya no está vinculada aquí, y no se ha traspasado nada. Para volver, usa /link.
button-relink = Vincular { $email } igualmente
button-keep-account = Conservar mi cuenta
