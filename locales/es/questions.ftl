## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> escribe:
    { $text }

    Responde a este mensaje y le haré llegar tu respuesta.
answer-sent = ✉️ Tu respuesta se ha enviado al cliente.
answer-only-text = Solo puedo reenviar texto, así que no se ha enviado nada.
answer-too-long = Es demasiado largo para reenviarlo. No pases de { $most } caracteres.
answer-blocked = Tu respuesta no ha llegado: el cliente ha bloqueado el bot o ha dejado Telegram.
asked-the-shop = ✉️ Lo he enviado con tu nombre. La respuesta de la tienda llegará aquí.
asked-too-often = Ya has enviado varios mensajes a la tienda. Espera la respuesta o vuelve a intentarlo en una hora.
shop-answers =
    💬 <b>La tienda responde:</b>
    { $text }
