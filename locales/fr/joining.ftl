welcome = 👋 <b>Bienvenue, { $name } !</b>
welcome-shop = Chaque achat chez <b>{ $shop }</b> vous rapproche d’une récompense.
welcome-reward = 🎁 Pour commencer : <b>{ $title }</b>, pour { $price }.
welcome-signs-up = Pas encore membre ? Cela vous inscrit aussi, gratuitement.
welcome-privacy = Ce qui est conservé : /privacy
gift-waits = 🎉 <b>Votre achat de { $amount } comptera</b> dès votre connexion. Vous pouvez aussi <a href="{ $link }">le faire valoir sur le site</a>.
ask-address = Envoyez-moi votre <b>adresse e-mail</b> : vous y recevrez un code pour lier votre compte.
address-expected = Ce n’est pas une adresse e-mail.
not-linked = Liez d’abord votre compte.
already-linked = Votre compte { $email } est lié. Si vous en liez un autre, il remplacera celui-ci.
code-sent = 📬 Si { $email } est membre, un code est en route. <b>Saisissez-le ici</b> dans les 10 minutes.
code-or-join = Pas encore membre ? Appuyez sur « M’inscrire » pour recevoir un code, vous aussi.
code-unconfirmed = ⚠️ Le système de fidélité ne l’a pas confirmé. Si aucun e-mail n’arrive, réessayez dans quelques minutes.
joined = ✨ Plus qu’une étape : j’ai demandé un code pour { $email }. <b>Saisissez-le ici</b> dans les 10 minutes, et c’est fait.
code-sent-again = 📬 J’ai demandé un nouveau code pour { $email } ({ $when }). <b>Saisissez-le ici</b> dans les 10 minutes. Pas d’e-mail ? Regardez dans vos spams.
code-expected = J’attends le code envoyé à { $email }. Saisissez-le ici ou envoyez une autre adresse.
code-wrong =
    { $left ->
        [one] Ce code est incorrect. Il vous reste { $left } essai.
       *[other] Ce code est incorrect. Il vous reste { $left } essais.
    }
code-several = Je vois plusieurs nombres. Envoyez uniquement le code.
code-not-a-link = Je ne peux pas utiliser le lien. Saisissez le code du même e-mail : quelques chiffres ou lettres.
address-slip = ⚠️ Vous avez saisi { $email }. Vouliez-vous dire { $meant } ?
address-letters = ⚠️ { $email } contient des lettres d’un autre alphabet qui ont seulement l’air latines. Vouliez-vous dire { $meant }, tout en lettres latines ?
join-anyway = Personne n’a encore été inscrit. Quelle adresse est la vôtre ?
code-expired = Ce code a expiré. Appuyez sur « Nouveau code ».
code-locked = Trop de codes incorrects. Réessayez dans une heure.
code-too-many-sends = Trop de codes ont été demandés. Utilisez le plus récent ou réessayez dans une heure.
join-closed = L’inscription par ce chat est désactivée. Renseignez-vous au comptoir.
join-refused = Je n’ai pas pu vous inscrire. Renseignez-vous au comptoir.
linked = ✅ <b>Compte lié</b> : { $email }.
link-replaced = ⚠️ Votre compte fidélité vient d’être lié à un autre compte Telegram ; il n’est donc plus lié ici. Si ce n’était pas vous, changez le mot de passe de votre messagerie et utilisez /link pour le reprendre.
account-gone = La boutique n’a plus ce compte ; il a peut-être été fusionné avec un autre. Utilisez /link pour lier à nouveau votre compte.
edit-while-linking = ✏️ Je ne tiens pas compte des modifications : j’attends toujours le code pour { $email }. Envoyez la bonne adresse ou le code dans un nouveau message.
gift-kept =
    { $count ->
        [one] Je vous le garde { $count } jour.
       *[other] Je vous le garde { $count } jours.
    }
gift-counted = 🛍 Votre achat de { $amount } est pris en compte.
gift-unpaid = ⚠️ Je n’ai pas pu compter votre achat de { $amount }. { $why }
invited-waits =
    { $count ->
        [one] 🤝 <b>Un proche vous invite.</b> L’invitation compte pour une première inscription sous { $count } jour.
       *[other] 🤝 <b>Un proche vous invite.</b> L’invitation compte pour une première inscription sous { $count } jours.
    }
invited-joined = 🤝 J’ai fait votre inscription avec l’invitation de votre proche.
invited-not-new = 🤝 Je n’ai pas pu utiliser l’invitation de votre proche. Elle ne compte que si elle sert à une première inscription.
invited-prize = Un membre invité reçoit <b>{ $prize }</b>.
invited-prize-after =
    { $count ->
        [one] Un membre invité reçoit <b>{ $prize }</b> après son premier achat.
       *[other] Un membre invité reçoit <b>{ $prize }</b> après { $count } achats.
    }
invited-paid = 🤝 Cela ressemble à votre cadeau d’inscription sur invitation.
address-confirm = { $email } est bien votre adresse ? Appuyez dessus : vous y recevrez un code pour lier votre compte.
address-which = Quelle adresse est la vôtre ? Appuyez dessus pour lier votre compte avec un code reçu par e-mail.
address-other = Pour une autre adresse, envoyez-la seule.
address-or-shop = Dois-je envoyer votre message à la boutique ? Pour lier plutôt votre compte, appuyez sur votre propre adresse.
code-or-shop = Est-ce un message pour la boutique ? Je peux le transmettre.
relink-balance = ⚠️ Votre compte { $email } est lié, et vous y avez <b>{ $balance }</b>.
relink-balance-unknown = ⚠️ Votre compte { $email } est lié. Je ne peux pas lire son solde pour le moment.
relink-stays = Si vous liez { $email } à la place, <b>ce solde reste sur l’ancien compte</b>, avec vos récompenses et vos bons.
relink-ask-shop = Pour tout garder sous une nouvelle adresse, demandez à la boutique de changer l’adresse de votre compte.
relink-left = Le compte { $email } n’est plus lié ici, et rien n’en a été transféré. Pour y revenir, utilisez /link.
button-relink = Lier { $email } quand même
button-keep-account = Garder mon compte
