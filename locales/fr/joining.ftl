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
