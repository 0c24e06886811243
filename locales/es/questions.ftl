## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> escribe:
    { $text }

    Responde a este mensaje y le haré llegar tu respuesta.
answer-sent = ✉️ Tu respuesta se ha enviado al cliente.
answer-edited = ✏️ No transmito las ediciones, así que el cliente no ha visto esta versión. Envíala como una respuesta nueva a su mensaje.
answer-only-text = Puedo reenviar texto, fotos, vídeos, mensajes de voz y archivos, pero eso no. No se ha enviado nada.
answer-too-long = Es demasiado largo para reenviarlo. No pases de { $most } caracteres.
answer-blocked = Tu respuesta no ha llegado: el cliente ha bloqueado el bot o ha dejado Telegram.
asked-the-shop = ✉️ Lo he enviado con tu nombre. La respuesta de la tienda llegará aquí.
asked-too-often = No se ha enviado: ya has enviado varios mensajes a la tienda. Espera la respuesta o vuelve a intentarlo en una hora.
shop-answers =
    💬 <b>La tienda responde:</b>
    { $text }
answer-file-refused = Telegram no ha querido entregar ese archivo al cliente, así que no se ha enviado nada. Prueba solo con texto.
answer-nobody = Tu respuesta no se ha enviado porque ya no sé quién preguntó. El cliente ha borrado sus datos o la pregunta es demasiado antigua.
customer-attached = 📎 De <b>{ $customer }</b>
text-offer = Si es para la tienda, toca el botón y se lo envío con tu nombre.
file-offer = Solo puedo leer texto, pero puedo enviar esto a la tienda con tu nombre.
stop-offer = ¿Dejo de enviarte novedades y ofertas? Siguen activadas hasta que toques el botón o envíes /stop.
asked-waiting = ⏳ Aún no ha llegado a la tienda. Sigo intentándolo y te avisaré aquí cuando llegue.
asked-partly-waiting = ⏳ Tu texto ha llegado a la tienda, pero aún faltan fotos o archivos. Sigo intentándolo y te avisaré aquí.
asked-partly = ⚠️ Tu mensaje ha llegado a la tienda, pero falta una foto o un archivo. Envíalo de nuevo o enséñalo en el mostrador.
asked-in-vain = ⚠️ No ha llegado a la tienda. Envíalo de nuevo o pregunta en el mostrador.
asked-given-up = ⚠️ Algo que enviaste antes para la tienda nunca llegó. Envíalo de nuevo o pregunta en el mostrador.
