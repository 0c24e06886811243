sheet-size = Una hoja tiene de 1 a { $most } códigos. Si necesitas más, crea varias hojas.
sheet-count-first = Escribe primero cuántos códigos quieres, con un número entero, y luego cuánto vale cada uno.
sheet-amount-missing = Necesito dos números: cuántos códigos y, después, cuánto vale cada uno.
sheet-ambiguous = «{ $text }» también podría ser un solo importe, así que no he creado nada. Si el primer número es la cantidad de códigos, envía <code>/tokens { $meant }</code>.
sheet-names-a-customer = Una hoja no es para un cliente concreto: cada código es para quien lo escanee primero. Para un solo cliente, usa /token.
sheet-like-a-price = { $text } parece un precio, pero estos códigos no contarían dinero, así que no he creado nada. Escribe cuánto cuenta cada código, por ejemplo 1.

sheet-what = Hoja de códigos: { $size } × { $amount }
sheet-making = Estoy creando los códigos. El PDF llegará automáticamente, así que no lo envíes otra vez.
sheet-worth = Cada código equivale a aprox. { $credits } y sirve una sola vez.
sheet-held = Aún no hay códigos. La hoja espera la aprobación de un encargado: { $reason }. La solicitud caduca el { $until }.
sheet-held-restored = viene de una copia de seguridad, y los códigos que se imprimieran antes no sirven
held-demoted = quien lo pidió ya no es encargado
sheet-interrupted = La creación de esta hoja se interrumpió y ninguno de sus códigos sirve, aunque esté impreso. Un encargado puede reenviarla para obtener códigos nuevos, o descartarla.
sheet-claimed = Reclamados: <b>{ $claimed } de { $size }</b>
sheet-under-way = Reclamándose ahora: { $count }
sheet-withdrawn = 🚫 Retirados: <b>{ $count }</b> · { $name }, { $when }
sheet-restored-count = ⚠️ El bot se restauró desde una copia de seguridad, así que puede haber más códigos reclamados de los que conozco.
sheet-restored-live = Si esta hoja se retiró después de esa copia, sus códigos vuelven a servir. Retírala otra vez.
sheets-restored = ⚠️ El bot se restauró desde una copia de seguridad. Una hoja de códigos retirada después de esa copia vuelve a servir, y una creada después no sirve. Un encargado puede comprobarlo con /tokens.
undo-sheet = Eso pertenece a la hoja { $ref }. Un encargado puede retirar sus códigos sin reclamar con /tokens. Para anular uno ya reclamado, usa /lookup.

sheet-pdf-is-private = Los códigos tienen valor, así que el PDF solo va al chat privado de un encargado.
sheet-pdf-follows = Envío el PDF a { $name } por chat privado.
sheet-undelivered = ⚠️ No he podido enviar el PDF de la hoja { $ref } a { $name }. Solo va al chat privado de un encargado: abre @{ $bot }, toca «Iniciar» y luego toca el botón de abajo.
sheet-caption =
    🎟 <b>{ $what }</b> ({ $ref })
    Imprímela en A4 y recorta por las líneas. Cada código es para quien lo escanee primero, así que no compartas el archivo.
sheet-caption-again = Solo contiene los códigos sin reclamar ({ $count }). Son los mismos de antes: un código impreso dos veces sirve solo una.
sheet-cut-short = ⚠️ «{ $text }» es demasiado largo para las tarjetas, así que se ha acortado.
sheet-unread = ⚠️ El sistema de fidelización no responde a todo ahora mismo, así que el nombre o los colores pueden faltar o estar desactualizados. Compruébalo antes de imprimir o vuelve a pedir el PDF más tarde.
sheet-card-counts = Tu pedido cuenta:
sheet-card-scan = Escanea y reclama

sheets-title = 🎟 <b>Las últimas hojas de códigos</b>
sheets-none = Aún no hay hojas de códigos. Para crear una, escribe cuántos códigos quieres y cuánto vale cada uno.
sheets-row =
    <code>{ $ref }</code> · <b>{ $what }</b>
    { $when } · { $name }
sheet-withdraw-question = ❓ ¿Retirar los códigos sin reclamar ({ $count })? Dejarán de servir para siempre, también los que ya estén en bolsas o los haya escaneado alguien que aún no se ha unido. Los ya reclamados o en curso se mantienen.
sheet-withdrawal-done = Ya no se puede reclamar ningún código de esta hoja. Los ya reclamados o en curso se mantienen.
sheet-withdrawn-already = { $name } ya retiró esta hoja ({ $when }).
sheet-nothing-left = Todos los códigos de esta hoja se han reclamado o se están reclamando.
sheet-unknown = No conozco esta hoja, así que sus códigos no sirven. Puede ser posterior a una copia de seguridad que se restauró.
button-sheet-pdf = 📄 Enviarme el PDF
button-sheet-withdraw = 🚫 Retirar el resto
button-sheet-withdraw-yes = Sí, retirar
button-sheets = ‹ Todas las hojas

sheet-code-waits =
    🎉 <b>Tu código contará en cuanto entres: { $amount }.</b>
    { $count ->
        [one] Lo recordaré durante { $count } día, salvo que otra persona lo reclame antes o la tienda lo retire.
       *[other] Lo recordaré durante { $count } días, salvo que otra persona lo reclame antes o la tienda lo retire.
    }
sheet-code-withdrawn = La tienda ha retirado este código, así que ya no sirve. Si venía con tu pedido, pregunta en la tienda.
